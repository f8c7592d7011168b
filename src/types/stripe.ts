/** The state of a Stripe payment, for a shopper who has returned from their bank's page. */
export interface ReturnedPayment {
  /**
   * `refused` means that the shopper paid, but the cart could not be ordered, so the money is
   * returned.
   */
  status: "placed" | "processing" | "unpaid" | "refused"
  /**
   * The order's id, and below it the token that opens the order. Both are given for a day after the
   * order was placed.
   */
  order_id?: string
  token?: string
}
