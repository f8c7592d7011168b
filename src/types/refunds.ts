interface Refund {
  amount: number
  metadata?: Record<string, unknown> | null
}

/** Whether a refund is recorded, but the payment provider has not paid it yet. */
export const isRefundPending = ({ metadata }: Refund): boolean => metadata?.is_pending === true

/** How much of an order's `refunded_total` has not reached the shopper yet. */
export const pendingRefundTotal = (refunds: Refund[] = []): number =>
  refunds.filter(isRefundPending).reduce((total, { amount }) => total + amount, 0)
