import { createRequire } from "node:module"
import { invalid } from "../errors"
import { unitsDifferAtStripe } from "../money/currencies"
import { stripe } from "../payouts/stripe-client"

type PaymentData = { id: string; refunded_so_far?: number }

type Failure = { error: string; code: string; detail: string }

interface Processor {
  stripe_: unknown
  init(): void
  initiatePayment(context: { currency_code: string }): Promise<unknown>
  refundPayment(data: PaymentData, amount: number): Promise<unknown>
  buildError(message: string, error: unknown): Failure
}

/**
 * Medusa's Stripe plugin builds a client with no timeout or address of ours, charges any currency
 * in Medusa's units, and refunds without an idempotency key, so that a retry would refund twice.
 */
export function hardenStripePlugin(): void {
  const processor: Processor = createRequire(__filename)(
    "medusa-payment-stripe/dist/core/stripe-base",
  ).default.prototype
  const { initiatePayment } = processor

  processor.init = function () {
    this.stripe_ = stripe()
  }

  // Medusa takes a result for a failure only if it has all three parts, and the plugin's often lack
  // one. A refund that Stripe has refused would then be recorded as made.
  processor.buildError = (message, cause) => {
    const { code, detail, message: said } = cause as Partial<Failure & Error>
    return { error: message, code: code || "unknown", detail: said || detail || message }
  }

  processor.initiatePayment = async function (context) {
    if (unitsDifferAtStripe(context.currency_code)) {
      throw invalid(
        `Stripe cannot be used for ${context.currency_code}: its units are not Medusa's`,
      )
    }
    return initiatePayment.call(this, context)
  }

  // The running total is saved with the refund, so the key changes only once that is committed.
  processor.refundPayment = async function (data, amount) {
    const before = data.refunded_so_far ?? 0
    try {
      const idempotencyKey = `refund:${data.id}:${before}:${amount}`
      await stripe().refunds.create({ payment_intent: data.id, amount }, { idempotencyKey })
      return { ...data, refunded_so_far: before + amount }
    } catch (error) {
      return this.buildError("Stripe did not confirm the refund", error)
    }
  }
}
