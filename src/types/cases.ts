export const CASE_REASONS = ["not_received", "not_as_described", "damaged", "other"] as const

/**
 * A case is `open` between the shopper and the store, or `escalated` to the marketplace. It ends when it
 * is `closed` by the shopper, `resolved` by the marketplace, or `refunded` because its order is.
 */
export const CASE_STATUSES = ["open", "escalated", "closed", "resolved", "refunded"] as const

export type CaseStatus = (typeof CASE_STATUSES)[number]

/** How long a store has to answer before a case escalates by itself. */
export const CASE_ANSWER_DAYS = 3

/** A shopper's complaint about one store order. */
export interface Case {
  id: string
  created_at: string
  /** The store order, or the order that was not split. */
  order_id: string
  store_id: string | null
  reason: (typeof CASE_REASONS)[number]
  text: string
  status: CaseStatus
  /** When an open case escalates unless the store answers. Null while the store has the last word. */
  escalates_at: string | null
  escalated_at: string | null
  /** "rule" stands for a store that did not answer, a second case, or the marketplace's own goods. */
  escalated_by: "shopper" | "store" | "marketplace" | "rule" | null
  ended_at: string | null
  /** What the marketplace decided to refund, in minor units, and its note to both sides. */
  refund: number | null
  note: string | null
  /** What the shopper got back. It is less than `refund` if the order was unpaid, or a gift card had covered tax. */
  repaid: number | null
  currency_code: string
  display_id: number
  purchase_display_id: number | null
}

export interface CaseDetails extends Case {
  /** The most that a decision can refund, in money and to gift cards together. */
  refundable: number
  is_paid: boolean
  /** Whether the shopper is disputing the payment at their bank, which rules out a refund. */
  is_disputed: boolean
}

/** A store order about which a case can be opened. `until` is null while goods have yet to be shipped. */
export interface OpenableCase {
  order_id: string
  until: string | null
}
