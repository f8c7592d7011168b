import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { StoreStatus } from "../../types/store"
import { TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { t as common } from "../shared/messages"
import { load } from "../shell/load"
import { HOME } from "../shell/page-access"
import { t } from "./messages"

type StatusAction = "approve" | "reject" | "suspend" | "reinstate" | "close"

const ACTIONS_BY_STATUS: Record<StoreStatus, StatusAction[]> = {
  pending: ["approve", "reject"],
  active: ["suspend", "close"],
  suspended: ["reinstate", "close"],
  rejected: ["close"],
  closed: [],
}

export const hasStaff = ({ status, is_default }: Store): boolean =>
  !is_default && status !== "rejected" && status !== "closed"

export const StatusActions = ({ store }: { store: Store }): ReactElement => (
  <>
    {(store.is_default ? [] : ACTIONS_BY_STATUS[store.status]).map((action) => (
      <Action
        key={action}
        label={t(`stores.status.${action}.label`)}
        title={t(`stores.status.${action}.title`, { name: store.name })}
        hint={t(`stores.status.${action}.hint`)}
        isDangerous={action !== "approve" && action !== "reinstate"}
        onSubmit={({ reason }, api) =>
          api.post(`/stores/${store.id}/${action}`, { reason: reason || undefined })
        }
      >
        <TextField
          label={common("label.reason")}
          hint={t("stores.status.reasonHint")}
          name="reason"
        />
      </Action>
    ))}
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
