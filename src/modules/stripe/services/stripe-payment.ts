import { randomUUID } from "node:crypto"
import type { Payment, AbstractCartCompletionStrategy } from "@medusajs/medusa"
import type Stripe from "stripe"
import { sumOf } from "../../../platform/amounts/allocate"
import { formats } from "../../../platform/language/formats"
import type { Refusal } from "../../../platform/refusals"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type IdempotencyKeyService from "../../../services/idempotency-key"
import { BaseService } from "../../../services/support/base-service"
import type NoticeService from "../../money/services/notice"
import type OrderService from "../../orders/services/order"
import type PaymentService from "../../orders/services/payment"
import type PurchaseDeliveryService from "../../orders/services/purchase-delivery"
import { chargeableAtStripe } from "../amounts"
import { isBelowMinimum, isRefused, retryingRateLimits, stripe, ignoreRefusal } from "../client"
import {
  expanded,
  isPaid,
  lastTimeToCapture,
  readIntent,
  readWithCharge,
  type Intent,
} from "../intents"
import { t } from "../notice-messages"
import { hasFailed, listRefunds, refundsOf, settledAmountOf, uncapturedAmong } from "../refunds"
import { refusal } from "../refusals"
import type EndedHoldService from "./ended-hold"
import type StripeRefundService from "./stripe-refund"
import type StripeTaskService from "./stripe-task"
import { noteBalanceTransaction, paymentOfIntent } from "./support/stripe-payments"

const HOUR_MS = 3_600_000

/**
 * Selects the session of an open cart, or of a payment collection, that can still use the intent.
 */
const OPEN_SESSION = `
  SELECT cart_id FROM payment_session session LEFT JOIN cart ON cart.id = cart_id
  WHERE provider_id LIKE 'stripe%' AND data ->> 'id' = $1 AND is_initiated AND cart.completed_at IS NULL`

const IS_OURS =
  "SELECT 1 FROM cart WHERE id = $1 UNION SELECT 1 FROM payment_collection WHERE id = $1"

const BOOKED_REFUND = "SELECT 1 FROM stripe_refund WHERE intent_id = $1 AND booked > 0"

const dueOf = ({ amount, currency_code }: Payment): number =>
  chargeableAtStripe(amount, currency_code)

/**
 * Whether the intent pays for something: its payment exists, is not canceled, and has an amount
 * due.
 */
const isInUse = (payment: Payment | null): payment is Payment =>
  payment !== null && !payment.canceled_at && dueOf(payment) > 0

const capturedTooLittle = (intent: Intent, payment: Payment): Refusal =>
  refusal("stripe_captured_too_little", {
    taken: intent.amount_received,
    taken_currency_code: intent.currency,
    taken_text: formats.moneyWithCode(intent.amount_received, intent.currency),
    due: dueOf(payment),
    currency_code: payment.currency_code,
    due_text: formats.moneyWithCode(dueOf(payment), payment.currency_code),
  })

/**
 * Captures an amount. Stripe captures nothing below its minimum charge, so a smaller amount is
 * doubled, up to the hold, until Stripe accepts it.
 */
async function captureAtLeast(id: string, amount_to_capture: number): Promise<Intent> {
  try {
    return await retryingRateLimits(() =>
      stripe().paymentIntents.capture(id, { amount_to_capture }),
    )
  } catch (error) {
    if (!isBelowMinimum(error)) throw error
    const more = Math.min(2 * amount_to_capture, (await readIntent(id)).amount)
    if (more <= amount_to_capture) throw error
    return captureAtLeast(id, more)
  }
}

/**
 * The fee that Stripe returned with the uncaptured part of an earlier payment, as a negative
 * amount.
 */
async function feeReturnedWith(refund?: Stripe.Refund): Promise<number> {
  const id = refund?.balance_transaction
  if (typeof id !== "string") return 0
  const reversal = await retryingRateLimits(() => stripe().balanceTransactions.retrieve(id)).catch(
    ignoreRefusal,
  )
  return reversal?.fee ?? 0
}

/** Keeps each payment and its intent at Stripe in sync. */
export default class StripePaymentService extends BaseService {
  @Uses() protected readonly cartCompletionStrategy!: AbstractCartCompletionStrategy
  @Uses() protected readonly endedHoldService!: EndedHoldService
  @Uses() protected readonly idempotencyKeyService!: IdempotencyKeyService
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly paymentService!: PaymentService
  @Uses() protected readonly purchaseDeliveryService!: PurchaseDeliveryService
  @Uses() protected readonly stripeRefundService!: StripeRefundService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /**
   * Captures what is due. If Stripe has taken more, as when a store has canceled since, the surplus
   * is refunded.
   */
  async take(id: string): Promise<Intent> {
    const manager = this.activeManager_
    const payment = await paymentOfIntent(manager, id)
    if (!payment) throw refusal("payment_not_at_stripe")
    const amount_to_capture = dueOf(payment)
    if (!amount_to_capture)
      return this.stripeTaskService.start("release", id).then(() => payment.data as never)

    const intent = await captureAtLeast(id, amount_to_capture).catch(async (error) => {
      if (!isRefused(error)) throw error
      const now = await readIntent(id)
      if (now.status === "succeeded") return now
      throw now.status === "canceled"
        ? refusal("stripe_hold_ended")
        : refusal("stripe_capture_refused", { detail: error.message })
    })
    const surplus = intent.amount_received - amount_to_capture
    if (surplus < 0 || intent.currency !== payment.currency_code) {
      throw capturedTooLittle(intent, payment)
    }
    if (surplus) await this.stripeRefundService.giveBack(intent, surplus, "surplus")
    await this.noticeService.clear(id)
    await this.stripeTaskService.queue("payment", id)
    return intent
  }

  /** Acts on the intent's current state. Returns when to check it again, if that is needed. */
  async follow(id: string): Promise<Date | void> {
    const intent = await readWithCharge(id)
    const payment = await paymentOfIntent(this.manager_, id)
    if (!payment) return isPaid(intent) ? this.completeCartOf(intent) : undefined
    if (!isInUse(payment)) return this.release(id)
    if (payment.captured_at) return this.recordSettlement(intent, payment)
    if (intent.status === "canceled") return this.endedHoldService.settle(payment)

    const last = lastTimeToCapture(intent, payment.created_at)
    const isHeld = intent.status !== "succeeded"
    const isDue =
      settings().captureAt === "checkout" ||
      (payment.order_id && (await this.purchaseDeliveryService.isWaiting(payment.order_id)))
    if (isHeld && !isDue && last > new Date()) {
      return new Date(Math.min(Number(last), Date.now() + 12 * HOUR_MS))
    }
    if (!isHeld && intent.amount_received < dueOf(payment)) {
      return this.noticeService.raise(
        id,
        t("paymentShort", {
          id,
          taken: formats.moneyWithCode(intent.amount_received, intent.currency),
          due: formats.moneyWithCode(dueOf(payment), payment.currency_code),
        }),
        payment.order_id,
      )
    }
    return this.capture(payment)
  }

  /** Cancels an intent that nothing can use any more, or refunds it if it has been captured. */
  async release(id: string): Promise<void> {
    // The session is read before the payment, because a concurrent checkout turns the session into
    // a payment.
    const [session] = await this.manager_.query(OPEN_SESSION, [id])
    const payment = await paymentOfIntent(this.manager_, id)
    // A booked refund is sent by its own task. If that fails, a super-admin makes it again.
    const isBooked = (await this.manager_.query(BOOKED_REFUND, [id])).length > 0
    if (isBooked || (payment ? isInUse(payment) : session)) return

    const intent = await retryingRateLimits(() => stripe().paymentIntents.cancel(id)).catch(
      async (error) => {
        const now = isRefused(error) && (await readIntent(id))
        if (!now || !["succeeded", "canceled"].includes(now.status)) throw error
        return now
      },
    )
    await this.noticeService.clear(id)
    if (intent.status !== "succeeded") return
    const { refunds } = await refundsOf(id)
    const refunded = sumOf(refunds, (refund) => (hasFailed(refund) ? 0 : refund.amount))
    const left = intent.amount_received - refunded
    if (left > 0) await this.stripeRefundService.giveBack(intent, left, "unspent")
  }

  /**
   * Handles an intent that is paid but has no payment yet. Its cart is completed here, since the
   * shopper may never come back to do that.
   */
  private async completeCartOf(intent: Intent): Promise<void> {
    const { id, metadata, status, amount_received, currency } = intent
    const [session] = await this.manager_.query(OPEN_SESSION, [id])
    if (session) {
      if (!session.cart_id) return
      const key = await this.idempotencyKeyService.create({ idempotency_key: randomUUID() })
      // A refusal removes the session, which releases the intent. The error is then not worth a
      // retry.
      await this.cartCompletionStrategy
        .complete(session.cart_id, key, { ip: "" })
        .catch(async (error) => {
          if ((await this.manager_.query(OPEN_SESSION, [id])).length) throw error
        })
    } else if (
      (await this.manager_.query(IS_OURS, [metadata.cart_id ?? metadata.resource_id])).length
    ) {
      await this.release(id)
    } else if (status === "succeeded") {
      await this.noticeService.raise(
        id,
        t("paymentWithoutCart", { id, amount: formats.moneyWithCode(amount_received, currency) }),
      )
    }
  }

  private async capture({ id, order_id, swap_id }: Payment): Promise<void> {
    if (order_id && !swap_id) await this.orderService.capturePayment(order_id)
    else await this.paymentService.capture(id)
  }

  /**
   * Records the charge's settlement and fee. Stripe can take a while to settle a charge, so this
   * returns when to check again.
   */
  private async recordSettlement(intent: Intent, payment: Payment): Promise<Date | undefined> {
    const settled = expanded(expanded(intent.latest_charge)?.balance_transaction)
    if (settled) {
      const { id, amount, amount_received } = intent
      const uncaptured =
        amount > amount_received ? uncapturedAmong(await listRefunds(id), intent) : undefined
      const charged = settledAmountOf(intent) ?? (uncaptured ? amount : amount_received)
      const fee = settled.fee + (await feeReturnedWith(uncaptured))
      await noteBalanceTransaction(this.manager_, payment, { ...settled, fee }, charged)
    }
    const age = Date.now() - Number(new Date(payment.captured_at))
    return settled || age > 72 * HOUR_MS ? undefined : new Date(Date.now() + Math.max(age, 60_000))
  }
}
