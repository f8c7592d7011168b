import { generateEntityId } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { chargeableAtStripe } from "../../../platform/amounts/currencies"
import { allowResuming, stopResuming } from "../../../platform/database/keyed-write"
import { afterCommit } from "../../../platform/database/transactions"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type { Intent } from "../intents"
import { ATTEMPTS, type Attempt } from "../refund-attempt"
import { refusal } from "../refusals"
import type StripeTaskService from "./stripe-task"
import { BaseService } from "../../../services/support/base-service"
import { paymentOfIntent } from "./support/stripe-payments"

/** Records each refund that Stripe has to make, in the transaction that books it. */
export default class StripeRefundService extends BaseService {
  @Uses({ detached: true }) protected readonly stripeRefundService!: StripeRefundService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** For a refund that is being booked. Rounding follows the running total, so it never piles up. */
  async record(intentId: string, booked: number): Promise<void> {
    const payment = await paymentOfIntent(this.activeManager_, intentId)
    if (!payment) throw refusal("payment_not_at_stripe")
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
      if (status === "failed") throw refusal("stripe_refund_refused", { detail: problem })
      if (status !== "sent" && status !== "pending") {
        throw refusal("stripe_refund_unconfirmed")
      }
      await stopResuming()
      await this.manager_.query("UPDATE stripe_refund SET asked_on = NULL WHERE id = $1", [id])
    })
  }
}
