/** What an order is waiting for. The first four hold the orders that are shipped, and so no purchase that is split. */
export const QUEUES = ["to_ship", "late", "returns", "done", "canceled", "unpaid"] as const

export type OrderQueue = (typeof QUEUES)[number]

/** For a store that has not said how long it takes. */
export const USUAL_PROCESSING_DAYS = 3

/** An `authorized` payment is taken when the order is shipped. One that is `not_paid` is manual, and may never come. */
export type PaymentState =
  "paid" | "authorized" | "not_paid" | "partly_refunded" | "refunded" | "nothing_due"
