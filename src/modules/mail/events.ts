const TO_SHOPPERS = [
  "order.placed",
  "order.shipment_created",
  "claim.shipment_created",
  "swap.shipment_created",
  "order.refund_created",
  "return.created",
  "customer.password_reset",
  "order-update-token.created",
] as const

const TO_STAFF = [
  "invite.created",
  "user.password_reset",
  "store.created",
  "store.approved",
  "store.reinstated",
  "store.rejected",
  "store.suspended",
  "product.approved",
  "product.rejected",
  "store_order.placed",
  "payout.paid",
  "payout.failed",
  "payout.lacks_account",
  "payout_account.changed",
  "notice.raised",
] as const

/** About a purchase's payment: to its stores and the super-admins, and some to its shopper. */
const TO_ALL = [
  "payment.hold_ended",
  "refund.failed",
  "dispute.opened",
  "dispute.won",
  "dispute.lost",
] as const

export type ShopperEvent = (typeof TO_SHOPPERS)[number]
export type StaffEvent = (typeof TO_STAFF)[number]
export type PaymentEvent = (typeof TO_ALL)[number]
export type MailEvent = ShopperEvent | StaffEvent | PaymentEvent

export const isAboutPayment = (event: string): event is PaymentEvent =>
  TO_ALL.some((name) => name === event)

export const isForShopper = (event: string): event is ShopperEvent =>
  TO_SHOPPERS.some((name) => name === event)

export interface AccountChange {
  by?: string
  ending?: string
  waits_until?: string | null
}

/** The fields that these events have between them. */
export type MailData = Record<
  | "id"
  | "token"
  | "email"
  | "user_email"
  | "status"
  | "fulfillment_id"
  | "order_id"
  | "refund_id"
  | "old_email"
  | "new_customer_id",
  string
> & {
  reason?: string | null
  orders?: string[]
  amount?: number
  isShortfall?: boolean
} & AccountChange

/** `no_notification` spares the shopper. A store still has to hear of its order. */
export const isMailed = (event: string, data: unknown): boolean =>
  TO_STAFF.some((name) => name === event) ||
  isAboutPayment(event) ||
  (isForShopper(event) && !Object(data).no_notification)
