import { generateEntityId } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { chargeableAtStripe } from "../../../platform/amounts/currencies"
import { allowResuming, stopResuming } from "../../../platform/database/keyed-write"
import { afterCommit } from "../../../platform/database/transactions"
import { notAllowed } from "../../../platform/errors"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { isRefused, patiently, stripe } from "../client"
import type { Intent } from "../intents"
import { ATTEMPTS, type Attempt } from "../refund-attempt"
import { isPending, listRefunds } from "../refunds"
import type StripeRefundOutcomeService from "./stripe-refund-outcome"
import type StripeTaskService from "./stripe-task"
import { BaseService } from "../../../services/support/base-service"
import { paymentOfIntent } from "./support/stripe-payments"

const PENDING_CHECK_MS = 3_600_000

/** Sends each refund once, however often it is tried. */
export default class StripeRefundService extends BaseService {
  @Uses() protected readonly stripeRefundOutcomeService!: StripeRefundOutcomeService
  @Uses({ detached: true }) protected readonly stripeRefundService!: StripeRefundService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** For a refund that is being booked. Rounding follows the running total, so it never piles up. */
  async record(intentId: string, booked: number): Promise<void> {
    const payment = await paymentOfIntent(this.activeManager_, intentId)
    if (!payment) throw notAllowed("This payment is not Stripe's")
    const { amount_refunded: before, currency_code: code } = payment
    const amount = chargeableAtStripe(before + booked, code) - chargeableAtStripe(before, code)
    await this.add([generateEntityId("", "refund"), intentId, code, amount, booked])
  }

  /** For money that no order has. There is one such refund of an intent for each cause. */
  giveBack({ id, currency }: Intent, amount: number, cause: "surplus" | "unspent"): Promise<void> {
    return this.add([`${cause}:${id}`, id, currency, amount, 0])
  }

  /**
   * Books a refund that somebody has asked for, and fails unless Stripe then confirms it. Asking again
   * for one that went unconfirmed is a retry, and books nothing. The caller holds the purchase's lock.
   */
  async askedFor(orderId: string, amount: number, book: () => Promise<unknown>): Promise<void> {
    if (!settings().stripe) return void (await book())
    const query = (sql: string): Promise<Attempt[]> =>
      asSystem("refunds at Stripe are the marketplace's", () =>
        this.activeManager_.query(sql, [orderId, amount]),
      )
    const unanswered = `${ATTEMPTS} WHERE asked_on = $1 AND booked = $2 AND status <> 'failed'
      AND created_at > now() - interval '1 day'`
    let [attempt] = await query(unanswered)
    if (attempt) await this.stripeTaskService.start("refund", attempt.id)
    else {
      await book()
      await query("UPDATE stripe_refund SET asked_on = $1 WHERE created_at = now() AND booked = $2")
      ;[attempt] = await query(unanswered)
    }
    if (attempt) allowResuming()
    if (attempt) await afterCommit(() => this.stripeRefundService.answer(attempt.id))
  }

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
        made ??= await patiently(() => stripe().refunds.create(refund, { idempotencyKey: id }))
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

  private async add(
    values: [id: string, intentId: string, code: string, amount: number, booked: number],
  ): Promise<void> {
    await this.atomicPhase_(async (manager) => {
      await manager.query(
        `INSERT INTO stripe_refund (id, intent_id, currency_code, amount, booked)
         VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING`,
        values,
      )
      await this.stripeTaskService.start("refund", values[0])
    })
  }

  private answer(id: string): Promise<void> {
    return asSystem("refunds at Stripe are the marketplace's", async () => {
      const [{ status, problem }]: Attempt[] = await this.manager_.query(
        `${ATTEMPTS} WHERE id = $1`,
        [id],
      )
      if (status === "failed") throw notAllowed(`Stripe refused the refund: ${problem}`)
      if (status !== "sent" && status !== "pending") {
        throw notAllowed(
          "Stripe has not confirmed the refund yet. It is booked, and is sent until Stripe does. Asking for the same amount again refunds nothing twice",
        )
      }
      await stopResuming()
      await this.manager_.query("UPDATE stripe_refund SET asked_on = NULL WHERE id = $1", [id])
    })
  }
}
