/** One refund, which is recorded before it is sent to Stripe. Its id is its idempotency key. */
export interface RefundAttempt {
  id: string
  intent_id: string
  currency_code: string
  /** The amount that is sent to Stripe. */
  amount: number
  /** The amount that is booked for the refund. It is 0 for money that belongs to no order. */
  booked: number
  /**
   * `unknown` may have reached Stripe. `pending` has been accepted by Stripe but not yet paid.
   * `sent` has been paid.
   */
  status: "new" | "unknown" | "pending" | "sent" | "failed"
  /** Why the refund failed, or why it is pending once the super-admins have been told. */
  problem: string | null
  /**
   * The order on which somebody requested the refund. It is cleared once they have had an answer.
   */
  asked_on: string | null
  /** The booking id of the refunds that this one pays. Null for money that belongs to no order. */
  booking_id: string | null
}

export const REFUND_ATTEMPTS_SQL = "SELECT * FROM stripe_refund"
