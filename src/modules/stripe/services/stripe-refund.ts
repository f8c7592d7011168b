import { generateEntityId } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { AsyncContext } from "../../../platform/async-context"
import { allowResuming, stopResuming } from "../../../platform/database/keyed-write"
import { afterCommit } from "../../../platform/database/transactions"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { bookingBeingRefunded } from "../../orders/after-sale/bookings"
import { chargeableAtStripe } from "../amounts"
import type { Intent } from "../intents"
import { REFUND_ATTEMPTS_SQL, type RefundAttempt } from "../refund-attempt"
import { refusal } from "../refusals"
import type StripeTaskService from "./stripe-task"
import { BaseService } from "../../../services/support/base-service"
import { paymentOfIntent } from "./support/stripe-payments"

/**
 * The refund that a requester is waiting for. Medusa's provider interface has no argument that
 * could carry it to `record`.
 */
const requested = new AsyncContext<{ orderId: string; amount: number }>()

type NewAttempt = Omit<RefundAttempt, "status" | "problem">

/** Records each refund that Stripe has to make, in the transaction that books it. */
export default class StripeRefundService extends BaseService {
  @Uses({ detached: true }) protected readonly stripeRefundService!: StripeRefundService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /**
   * Records a refund that is being booked. Rounding uses the running total, so its errors never
   * accumulate.
   */
  async record(intentId: string, booked: number): Promise<void> {
    const payment = await paymentOfIntent(this.activeManager_, intentId)
    if (!payment) throw refusal("payment_not_at_stripe")
    const { amount_refunded: before, currency_code: code } = payment
    const amount = chargeableAtStripe(before + booked, code) - chargeableAtStripe(before, code)
    const request = requested.get()
    await this.add({
      id: generateEntityId("", "refund"),
      intent_id: intentId,
      currency_code: code,
      amount,
      booked,
      booking_id: bookingBeingRefunded.get() ?? null,
      asked_on: request?.amount === booked ? request.orderId : null,
    })
  }

  /**
   * Refunds money that belongs to no order. An intent has at most one of these refunds for each
   * cause.
   */
  giveBack({ id, currency }: Intent, amount: number, cause: "surplus" | "unspent"): Promise<void> {
    return this.add({
      id: `${cause}:${id}`,
      intent_id: id,
      currency_code: currency,
      amount,
      booked: 0,
      booking_id: null,
      asked_on: null,
    })
  }

  /**
   * Books a requested refund, and throws unless Stripe then confirms it. Repeating a request that
   * went unconfirmed is a retry, and books nothing. The caller must hold the purchase's lock.
   */
  async askedFor(orderId: string, amount: number, book: () => Promise<unknown>): Promise<void> {
    if (!settings().stripe) {
      await book()
      return
    }
    let attempt = await this.findUnanswered(orderId, amount)
    if (attempt) await this.stripeTaskService.start("refund", attempt.id)
    else {
      await requested.run({ orderId, amount }, book)
      attempt = await this.findUnanswered(orderId, amount)
    }
    if (!attempt) return
    allowResuming()
    await afterCommit(() => this.stripeRefundService.answer(attempt.id))
  }

  private findUnanswered(orderId: string, amount: number): Promise<RefundAttempt | undefined> {
    return asSystem("refunds at Stripe are the marketplace's", async () => {
      const [attempt] = await this.activeManager_.query(
        `${REFUND_ATTEMPTS_SQL} WHERE asked_on = $1 AND booked = $2 AND status <> 'failed' AND created_at > now() - interval '1 day'`,
        [orderId, amount],
      )
      return attempt
    })
  }

  private async add(attempt: NewAttempt): Promise<void> {
    const { id, intent_id, currency_code, amount, booked, booking_id, asked_on } = attempt
    await this.atomicPhase_(async (manager) => {
      await manager.query(
        `INSERT INTO stripe_refund (id, intent_id, currency_code, amount, booked, booking_id, asked_on)
         VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT DO NOTHING`,
        [id, intent_id, currency_code, amount, booked, booking_id, asked_on],
      )
      await this.stripeTaskService.start("refund", id)
    })
  }

  private answer(id: string): Promise<void> {
    return asSystem("refunds at Stripe are the marketplace's", async () => {
      const [{ status, problem }]: RefundAttempt[] = await this.manager_.query(
        `${REFUND_ATTEMPTS_SQL} WHERE id = $1`,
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
