import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { StoreStatus } from "../../types/store"
import { DeleteAction } from "../dependents/delete-action"
import { TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { t as common } from "../shared/messages"
import { load } from "../shell/load"
import { HOME } from "../shell/page-access"
import { t } from "./messages"

type StatusAction = "approve" | "reject" | "reconsider" | "suspend" | "reinstate"

const ACTIONS_BY_STATUS: Record<StoreStatus, StatusAction[]> = {
  pending: ["approve", "reject"],
  active: ["suspend"],
  suspended: ["reinstate"],
  rejected: ["reconsider"],
  closed: [],
}

export const hasStaff = ({ status, is_default }: Store): boolean =>
  !is_default && status !== "rejected" && status !== "closed"

const ReasonField = (): ReactElement => (
  <TextField
    label={common("label.reason")}
    hint={t("stores.status.reasonHint")}
    name="reason"
    maxLength={1000}
  />
)

const CloseAction = ({ store: { id, name } }: { store: Store }): ReactElement => (
  <DeleteAction
    kind="store"
    id={id}
    label={t("stores.status.close.label")}
    title={t("stores.status.close.title", { name })}
    hint={t("stores.status.close.hint")}
    onSubmit={({ reason }, api) => api.post(`/stores/${id}/close`, { reason: reason || undefined })}
  >
    <ReasonField />
  </DeleteAction>
)

export const StatusActions = ({ store }: { store: Store }): ReactElement => (
  <>
    {(store.is_default ? [] : ACTIONS_BY_STATUS[store.status]).map((action) => (
      <Action
        key={action}
        label={t(`stores.status.${action}.label`)}
        title={t(`stores.status.${action}.title`, { name: store.name })}
        hint={t(`stores.status.${action}.hint`)}
        isDangerous={action === "reject" || action === "suspend"}
        onSubmit={({ reason }, api) =>
          api.post(`/stores/${store.id}/${action}`, { reason: reason || undefined })
        }
      >
        <ReasonField />
      </Action>
    ))}
    {!store.is_default && store.status !== "pending" && store.status !== "closed" && (
      <CloseAction store={store} />
    )}
    {hasStaff(store) && (
      <Action
        label={t("stores.viewAs.label")}
        hint={t("stores.viewAs.hint")}
        onSubmit={async (_, api) => {
          await api.post(`/stores/${store.id}/view`)
          load(HOME)
          // Never resolves, so that the form does not refetch this page's data, which a store may not read.
          await new Promise(() => undefined)
        }}
      />
    )}
  </>
)
