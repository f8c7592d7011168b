import {
  AbstractPaymentProcessor,
  PaymentSessionStatus,
  type PaymentProcessorContext,
  type PaymentProcessorSessionResponse,
} from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import { contextOf, type ServiceKey } from "../../platform/context"
import { surroundingTransaction } from "../../platform/database/transactions"
import { chargeableAtStripe, unitsDifferAtStripe } from "./amounts"
import { refusal } from "./refusals"
import { assertNotRefused, sessionBelowMinimum } from "./refused-session"
import StripePaymentService from "./services/stripe-payment"
import StripeRefundService from "./services/stripe-refund"
import StripeTaskService from "./services/stripe-task"
import { GIROPAY, isBelowMinimum, retryingRateLimits, stripe, ignoreRefusal } from "./client"
import { dataOf, isPaid, readIntent, type Intent } from "./intents"

/**
 * A session's or a payment's `data`: its payment intent as it was last read. A session whose amount
 * is below the minimum charge has no intent, and its data is a `RefusedSession`.
 */
type Data = Record<string, unknown>
type Session = PaymentProcessorSessionResponse

const idOf = (data: Data): string => String(data.id)

function statusOf(intent: Intent): PaymentSessionStatus {
  if (isPaid(intent)) return PaymentSessionStatus.AUTHORIZED
  if (intent.status === "canceled") return PaymentSessionStatus.CANCELED
  return intent.status === "requires_action"
    ? PaymentSessionStatus.REQUIRES_MORE
    : PaymentSessionStatus.PENDING
}

/**
 * Medusa's payment processor for Stripe. Refunds and cancellations are enqueued in the transaction
 * of their cause, and sent once it has committed.
 */
export abstract class StripeProvider extends AbstractPaymentProcessor {
  /** Stripe's name for a bank method, which captures at once. It is unset for cards. */
  protected abstract readonly method?: string

  async initiatePayment(context: PaymentProcessorContext): Promise<Session> {
    const session = await this.openSession(context)
    assertNotRefused(this.getIdentifier(), session.session_data)
    return session
  }

  /**
   * Updates the intent's amount, or replaces an intent that cannot be updated. A database trigger
   * enqueues the release of the old one.
   */
  async updatePayment(context: PaymentProcessorContext): Promise<Session> {
    if (!context.paymentSessionData.id) return this.openSession(context)
    const intent = await readIntent(idOf(context.paymentSessionData))
    const amount = chargeableAtStripe(context.amount, context.currency_code)
    const isConfirmed = isPaid(intent) || intent.status === "processing"
    const isOtherCustomer =
      context.customer && context.customer.metadata?.stripe_id !== intent.customer
    const isUsable =
      intent.status !== "canceled" &&
      intent.currency === context.currency_code &&
      (isConfirmed || !isOtherCustomer)
    if (isUsable && intent.amount === amount) return { session_data: dataOf(intent) }
    const updated =
      isUsable &&
      !isConfirmed &&
      (await retryingRateLimits(() => stripe().paymentIntents.update(intent.id, { amount })).catch(
        ignoreRefusal,
      ))
    if (updated) return { session_data: dataOf(updated) }
    await this.deletePayment(context.paymentSessionData)
    return this.openSession(context)
  }

  async updatePaymentData(): Promise<never> {
    throw refusal("stripe_session_data_read_only")
  }

  async getPaymentStatus(data: Data): Promise<PaymentSessionStatus> {
    return data.refusal ? PaymentSessionStatus.ERROR : statusOf(await readIntent(idOf(data)))
  }

  async authorizePayment(data: Data): Promise<{ status: PaymentSessionStatus; data: Data }> {
    assertNotRefused(this.getIdentifier(), data)
    return { status: await this.getPaymentStatus(data), data }
  }

  async retrievePayment(data: Data): Promise<Data> {
    return dataOf(await readIntent(idOf(data)))
  }

  async capturePayment(data: Data): Promise<Data> {
    return dataOf(
      await this.withService(StripePaymentService, (payments) => payments.take(idOf(data))),
    )
  }

  async refundPayment(data: Data, amount: number): Promise<Data> {
    await this.withService(StripeRefundService, (refunds) => refunds.record(idOf(data), amount))
    return data
  }

  cancelPayment(data: Data): Promise<Data> {
    return this.deletePayment(data)
  }

  async deletePayment(data: Data): Promise<Data> {
    if (data.id)
      await this.withService(StripeTaskService, (tasks) => tasks.start("release", idOf(data)))
    return data
  }

  /** An amount below the minimum gives a session without an intent, so that the cart can still be changed. */
  private async openSession(context: PaymentProcessorContext): Promise<Session> {
    try {
      return await this.createIntent(context)
    } catch (error) {
      if (!isBelowMinimum(error)) throw error
      return { session_data: sessionBelowMinimum(context) }
    }
  }

  private async createIntent(context: PaymentProcessorContext): Promise<Session> {
    const { currency_code: currency, amount, resource_id, customer, email } = context
    if (this.getIdentifier() === GIROPAY)
      return { session_data: { refusal: refusal("giropay_ended").message } }
    if (unitsDifferAtStripe(currency)) {
      throw refusal("stripe_currency_unsupported", { currency_code: currency })
    }
    const create = (stripeCustomer: string): Promise<Intent> =>
      retryingRateLimits(() =>
        stripe().paymentIntents.create({
          description: context.context?.payment_description as string | undefined,
          amount: chargeableAtStripe(amount, currency),
          currency,
          customer: stripeCustomer,
          metadata: { resource_id },
          capture_method: this.method ? "automatic" : "manual",
          // Without this list, Stripe offers every method that is switched on in its dashboard.
          allowed_payment_method_types: [this.method ?? "card"],
        }),
      )
    // The customer's Stripe id may be invalid: a customer from test mode does not exist under live
    // keys.
    const known = customer?.metadata?.stripe_id
    const intent =
      typeof known === "string" &&
      (await create(known).catch((error) =>
        isBelowMinimum(error) ? Promise.reject(error) : ignoreRefusal(error),
      ))
    if (intent) return { session_data: dataOf(intent) }
    const { id } = await retryingRateLimits(() =>
      stripe().customers.create({ email: email || undefined }),
    )
    return {
      session_data: dataOf(await create(id)),
      update_requests: { customer_metadata: { stripe_id: id } },
    }
  }

  /**
   * Runs `work` with a service that is bound to the surrounding transaction. Medusa calls a
   * provider inside a transaction, but does not pass it on.
   */
  private withService<S, T>(service: ServiceKey<S>, work: (bound: S) => Promise<T>): Promise<T> {
    const { use } = contextOf(this.container, surroundingTransaction())
    return asSystem("payments are the marketplace's", () => work(use(service)))
  }
}
