import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { useReloadIfStale } from "../../../admin/shared/publish"
import { Changes } from "./changes"
import { t } from "./messages"

type Props = Pick<Product, "id" | "title" | "version">

export function ProductDecision({ id, title, version }: Props): ReactElement {
  const reloadIfStale = useReloadIfStale()
  return (
    <>
      <Action
        label={t("approval.approve.label")}
        title={t("approval.approve.title", { title })}
        hint={t("approval.approve.hint")}
        onSubmit={(_, api) => api.post(`/products/${id}/approve`, { version }).catch(reloadIfStale)}
      >
        <div className="txt-compact-small text-grey-70">
          <Changes id={id} />
        </div>
      </Action>
      <Action
        label={t("approval.reject.label")}
        title={t("approval.reject.title", { title })}
        hint={t("approval.reject.hint")}
        isDangerous
        onSubmit={(values, api) => api.post(`/products/${id}/reject`, values)}
      >
        <TextField label={common("label.reason")} name="reason" maxLength={2000} required />
      </Action>
    </>
  )
}
