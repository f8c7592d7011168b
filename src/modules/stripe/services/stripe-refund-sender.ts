import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { isRefused, retryingRateLimits, stripe } from "../client"
import { ATTEMPTS, type Attempt } from "../refund-attempt"
import { isPending, listRefunds } from "../refunds"
import type StripeRefundOutcomeService from "./stripe-refund-outcome"
import type StripeTaskService from "./stripe-task"

const PENDING_CHECK_MS = 3_600_000

/** Sends each recorded refund once, however often it is tried, and follows it at Stripe. */
export default class StripeRefundSenderService extends BaseService {
  @Uses() protected readonly stripeRefundOutcomeService!: StripeRefundOutcomeService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** A key is remembered for a day. Looking for the refund first covers the time after that. */
  async send(id: string): Promise<void> {
    const [attempt]: Attempt[] = await this.manager_.query(`${ATTEMPTS} WHERE id = $1`, [id])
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

  /** Brings the books in line with Stripe's list of an intent's refunds. Returns when to look again. */
  async follow(intentId: string): Promise<Date | void> {
    // One that is booked may yet be refused, because of one that was made in the dashboard.
    for (const { id } of await this.stripeRefundOutcomeService.settleOwn(intentId))
      await this.send(id)
    const others = await this.stripeRefundOutcomeService.bookOthers(intentId)
    const [own] = await this.manager_.query(
      `${ATTEMPTS} WHERE intent_id = $1 AND status = 'pending'`,
      [intentId],
    )
    if (own || others.some(isPending)) return new Date(Date.now() + PENDING_CHECK_MS)
  }
}
