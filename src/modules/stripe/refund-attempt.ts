/** One refund, written down before it is sent. Its id is its idempotency key. */
export interface Attempt {
  id: string
  intent_id: string
  currency_code: string
  /** What is sent. */
  amount: number
  /** What the books have for it: 0 for money that no order has. */
  booked: number
  /** `pending` is accepted by Stripe and not yet paid. `sent` is paid. */
  status: "new" | "unknown" | "pending" | "sent" | "failed"
  /** Why it failed, or why it is pending once the super-admins have been told. */
  problem: string | null
  /** The order on which somebody has asked for it, until they have had an answer. */
  asked_on: string | null
  /** Shared with the refunds that it pays. Null for money that no order has. */
  booking_id: string | null
}

export const ATTEMPTS = "SELECT * FROM stripe_refund"
