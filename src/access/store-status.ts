import type { MarketplaceEvents } from "../types/events"
import type { StoreStatus } from "../types/store"

interface Transition {
  from: StoreStatus[]
  to: StoreStatus
  event: keyof MarketplaceEvents
}

/** The allowed changes of a store's status, by action, with the event that each change emits. */
export const TRANSITIONS = {
  approve: { from: ["pending"], to: "active", event: "store.approved" },
  reject: { from: ["pending"], to: "rejected", event: "store.rejected" },
  reconsider: { from: ["rejected"], to: "pending", event: "store.reconsidered" },
  suspend: { from: ["active"], to: "suspended", event: "store.suspended" },
  reinstate: { from: ["suspended"], to: "active", event: "store.reinstated" },
  close: {
    from: ["pending", "active", "suspended", "rejected"],
    to: "closed",
    event: "store.closed",
  },
} satisfies Record<string, Transition>

export type StoreAction = keyof typeof TRANSITIONS

export const STORE_ACTIONS = Object.keys(TRANSITIONS) as StoreAction[]

export const staffMaySignIn = (status: StoreStatus): boolean =>
  status === "pending" || status === "active" || status === "suspended"
