import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { isRefused, retryingRateLimits, stripe } from "../client"
import { REFUND_ATTEMPTS_SQL, type RefundAttempt } from "../refund-attempt"
import { isPending, listRefunds } from "../refunds"
import type StripeRefundOutcomeService from "./stripe-refund-outcome"
import type StripeTaskService from "./stripe-task"

const PENDING_CHECK_MS = 3_600_000

/**
 * Sends each recorded refund exactly once, however often it is retried, and follows it at Stripe.
 */
export default class StripeRefundSenderService extends BaseService {
  @Uses() protected readonly stripeRefundOutcomeService!: StripeRefundOutcomeService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /**
   * Stripe remembers an idempotency key for a day. Looking for an existing refund first covers
   * later retries.
   */
  async send(id: string): Promise<void> {
    const [attempt]: RefundAttempt[] = await this.manager_.query(
      `${REFUND_ATTEMPTS_SQL} WHERE id = $1`,
      [id],
    )
    const { intent_id: payment_intent, amount, status } = attempt
    if (status !== "new" && status !== "unknown") return
    await this.manager_.query(
      "UPDATE stripe_refund SET status = 'unknown' WHERE id = $1 AND status = 'new'",
      [id],
    )
    const earlier = status === "unknown" ? await listRefunds(payment_intent) : []
    let made = earlier.find(({ metadata }) => metadata?.refund_id === id)
    try {
      const refund = { payment_intent, amount, metadata: { refund_id: id } }
      if (amount)
        made ??= await retryingRateLimits(() =>
          stripe().refunds.create(refund, { idempotencyKey: id }),
        )
    } catch (error) {
      if (!isRefused(error)) throw error
      return this.stripeRefundOutcomeService.fail(attempt, error.message)
    }
    await this.stripeRefundOutcomeService.settle(attempt, made)
    if (made && isPending(made)) await this.stripeTaskService.queue("refunds", payment_intent)
  }

  /**
   * Reconciles the books with Stripe's list of an intent's refunds. Returns when to check again, if
   * any is pending.
   */
  async follow(intentId: string): Promise<Date | void> {
    // Unsent refunds are sent first. Stripe may refuse a booked one because of a refund made in its
    // dashboard.
    for (const { id } of await this.stripeRefundOutcomeService.settleOwn(intentId))
      await this.send(id)
    const others = await this.stripeRefundOutcomeService.bookOthers(intentId)
    const [own] = await this.manager_.query(
      `${REFUND_ATTEMPTS_SQL} WHERE intent_id = $1 AND status = 'pending'`,
      [intentId],
    )
    if (own || others.some(isPending)) return new Date(Date.now() + PENDING_CHECK_MS)
  }
}
