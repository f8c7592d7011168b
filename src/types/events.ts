import type { AddressField } from "./after-sale"

interface Subject {
  id: string
}

interface Decision extends Subject {
  reason: string | null
}

interface ProductDecision extends Decision {
  store_id: string | null
}

interface DisputeChange extends Subject {
  order_id: string | null
  /** The disputed amount, in minor units. */
  amount: number
}

/**
 * The payload of each event that Markethall adds to Medusa's, by the event's name. Unless a comment
 * says otherwise, `id` identifies the kind of record that the event's name starts with.
 */
export interface MarketplaceEvents {
  "store.created": Subject & { status: string }
  "store.updated": Subject
  "store.approved": Decision
  "store.rejected": Decision
  "store.suspended": Decision
  "store.reinstated": Decision
  "store.reconsidered": Decision
  "store.closed": Decision
  "store.products_waiting": Subject
  "store.low_on_stock": Subject

  "product.proposed": Subject
  "product.approved": ProductDecision
  "product.rejected": ProductDecision
  "review.created": Subject

  "store_order.placed": Subject & {
    store_id: string
    parent_order_id: string
    no_notification: boolean | null
  }
  /** `amount` is in minor units, and includes what goes back on gift cards. */
  "store_order.refunded_by_marketplace": Subject & { amount: number; note?: string }
  "store_order.earnings_held": Subject
  "store_order.earnings_released": Subject
  /** `id` is the purchase's id. */
  "order.address_changed": Subject & {
    fields: AddressField[]
    /** The orders that had shipped in full. */
    shipped_order_ids?: string[]
    no_notification?: boolean | null
  }
  "order.items_canceled": Subject & {
    items: { item_id: string; quantity: number }[]
    is_by_store: boolean
    no_notification?: boolean | null
  }
  "order.items_delivered": Subject & { item_ids: string[] }
  "order.gift_cards_restored": Subject & { amount: number; no_notification?: boolean | null }
  "order_message.created": Subject
  "store.limits_passed": Subject & { limits: string[] }
  "case.opened": Subject
  "case.escalated": Subject
  "case.closed": Subject
  "case.resolved": Subject
  "case.refunded": Subject
  "invoice.issued": Subject

  "payout.created": Subject
  "payout.lacks_account": Subject
  "payout.paid": Subject
  "payout.failed": Subject & { isShortfall?: boolean }
  "payout.reversed": Subject & { amount: number }
  /** `id` is the store's id. */
  "payout_account.changed": Subject & { by?: string; ending?: string; waits_until: string | null }
  "notice.raised": Subject & { reason: string }

  /** `id` is the purchase's id, and `orders` are the ids of the affected store orders. */
  "payment.hold_ended": Subject & { orders: string[] }
  /** `id` is the purchase's id, and `orders` are the ids of the affected store orders. */
  "refund.failed": Subject & { orders: string[]; amount: number }
  "dispute.opened": DisputeChange
  "dispute.won": DisputeChange
  "dispute.lost": DisputeChange
}

/**
 * The payload of an event by its name. Medusa's events and a project's own events can have any
 * payload.
 */
export type DataOfEvent<Name extends string> = Name extends keyof MarketplaceEvents
  ? MarketplaceEvents[Name]
  : object
