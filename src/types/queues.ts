/**
 * The work queues of the order list. The first four hold only orders that a seller ships, so they
 * never hold a purchase that was split into store orders.
 */
export const QUEUES = ["to_ship", "late", "returns", "done", "canceled", "unpaid"] as const

export type OrderQueue = (typeof QUEUES)[number]

/** The processing time of a store that has not set its own. */
export const USUAL_PROCESSING_DAYS = 3

/**
 * An `authorized` payment is captured when the order is shipped. A `not_paid` payment is manual,
 * and may never arrive.
 */
export type PaymentState =
  "paid" | "authorized" | "not_paid" | "partly_refunded" | "refunded" | "nothing_due"
