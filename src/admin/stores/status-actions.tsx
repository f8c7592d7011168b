import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { StoreStatus } from "../../types/store"
import { TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { inWords } from "../shared/format"
import { load } from "../shell/load"
import { HOME } from "../shell/offered"

const HINTS = {
  approve: "Shoppers can find the store and buy from it.",
  reject: "Its staff can no longer sign in. This cannot be undone.",
  suspend:
    "It is hidden and its payouts are held. Its staff can still ship, and refund what it has not been paid for.",
  reinstate: "It sells and is paid again. Payouts that were held stay so until you settle them.",
  close:
    "It is hidden for good, and its staff can no longer sign in. Its history is kept. Its orders must be shipped, canceled or refunded first.",
}

const OFFERED: Record<StoreStatus, (keyof typeof HINTS)[]> = {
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
    {(store.is_default ? [] : OFFERED[store.status]).map((action) => (
      <Action
        key={action}
        label={inWords(action)}
        title={`${inWords(action)} ${store.name}`}
        hint={HINTS[action]}
        isDangerous={action !== "approve" && action !== "reinstate"}
        onSubmit={({ reason }, api) =>
          api.post(`/stores/${store.id}/${action}`, { reason: reason || undefined })
        }
      >
        <TextField label="Reason" hint="Optional. The store's staff are told it." name="reason" />
      </Action>
    ))}
    {hasStaff(store) && (
      <Action
        label="View as store"
        hint="For 30 minutes you see what the store's admin sees. What you change is logged under your name. Logins and payout accounts cannot be changed."
        onSubmit={async (_, api) => {
          await api.post(`/stores/${store.id}/view`)
          load(HOME)
          // Nothing is to be fetched again for this page, which is not for a store.
          await new Promise(() => undefined)
        }}
      />
    )}
  </>
)
