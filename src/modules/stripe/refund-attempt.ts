/** One refund, written down before it is sent. Its id is its idempotency key. */
export interface Attempt {
  id: string
  intent_id: string
  currency_code: string
  /** What is sent. */
  amount: number
  /** What the books have for it: 0 for money that no order has. */
  booked: number
  status: "new" | "unknown" | "sent" | "failed"
  problem: string | null
  /** The order on which somebody has asked for it, until they have had an answer. */
  asked_on: string | null
  /** The time of its transaction, which the refunds that it pays have too. */
  made_at: string
}

export const ATTEMPTS = "SELECT *, created_at::text AS made_at FROM stripe_refund"
