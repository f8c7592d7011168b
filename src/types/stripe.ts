/** What has become of a payment at Stripe, for a shopper who is back from their bank. */
export interface ReturnedPayment {
  /** `refused` was paid, but its cart could not be ordered, and the money goes back. */
  status: "placed" | "processing" | "unpaid" | "refused"
  /** For a day after the order was placed: its id, and the token that opens it. */
  order_id?: string
  token?: string
}
