const TO_SHOPPERS = [
  "order.placed",
  "order.shipment_created",
  "claim.shipment_created",
  "swap.shipment_created",
  "order.refund_created",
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
] as const

export type MailEvent = (typeof TO_SHOPPERS | typeof TO_STAFF)[number]

/** The fields that these events have between them. */
export type MailData = Record<
  "id" | "token" | "email" | "user_email" | "status" | "fulfillment_id" | "refund_id",
  string
> & {
  reason?: string | null
}

/** `no_notification` spares the shopper. A store still has to hear of its order. */
export const isMailed = (event: string, data: unknown): boolean =>
  TO_STAFF.some((name) => name === event) ||
  (TO_SHOPPERS.some((name) => name === event) && !Object(data).no_notification)
