import {
  AbstractPaymentProcessor,
  PaymentSessionStatus,
  type PaymentProcessorContext,
  type PaymentProcessorSessionResponse,
} from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import { chargeableAtStripe, unitsDifferAtStripe } from "../../platform/amounts/currencies"
import { contextOf, type ServiceKey } from "../../platform/context"
import { surroundingTransaction } from "../../platform/database/transactions"
import { refusal } from "./refusals"
import { assertNotRefused, sessionBelowMinimum } from "./refused-session"
import StripePaymentService from "./services/stripe-payment"
import StripeRefundService from "./services/stripe-refund"
import StripeTaskService from "./services/stripe-task"
import { GIROPAY, isBelowMinimum, retryingRateLimits, stripe, unlessRefused } from "./client"
import { dataOf, isPaid, readIntent, type Intent } from "./intents"

/**
 * A session's or a payment's `data`: its payment intent, as it was last seen. A session whose amount
 * has fallen below the minimum charge has no intent, and is a `RefusedSession`.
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

/** Whatever gives money back is queued in its cause's transaction, and sent once that has committed. */
export abstract class StripeProvider extends AbstractPaymentProcessor {
  /** Stripe's name for a bank method, which takes the money at once. Unset for cards. */
  protected abstract readonly method?: string

  async initiatePayment(context: PaymentProcessorContext): Promise<Session> {
    const session = await this.openSession(context)
    assertNotRefused(this.getIdentifier(), session.session_data)
    return session
  }

  /** An intent that cannot follow the cart is replaced. The database queues the old one's release. */
  async updatePayment(context: PaymentProcessorContext): Promise<Session> {
    if (!context.paymentSessionData.id) return this.openSession(context)
    const intent = await readIntent(idOf(context.paymentSessionData))
    const amount = chargeableAtStripe(context.amount, context.currency_code)
    const isConfirmed = isPaid(intent) || intent.status === "processing"
    const isAnothers = context.customer && context.customer.metadata?.stripe_id !== intent.customer
    const isUsable =
      intent.status !== "canceled" &&
      intent.currency === context.currency_code &&
      (isConfirmed || !isAnothers)
    if (isUsable && intent.amount === amount) return { session_data: dataOf(intent) }
    const updated =
      isUsable &&
      !isConfirmed &&
      (await retryingRateLimits(() => stripe().paymentIntents.update(intent.id, { amount })).catch(
        unlessRefused,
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
    return dataOf(await this.using(StripePaymentService, (payments) => payments.take(idOf(data))))
  }

  async refundPayment(data: Data, amount: number): Promise<Data> {
    await this.using(StripeRefundService, (refunds) => refunds.record(idOf(data), amount))
    return data
  }

  cancelPayment(data: Data): Promise<Data> {
    return this.deletePayment(data)
  }

  async deletePayment(data: Data): Promise<Data> {
    if (data.id) await this.using(StripeTaskService, (tasks) => tasks.start("release", idOf(data)))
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
    // A customer from test mode does not exist under live keys.
    const known = customer?.metadata?.stripe_id
    const intent =
      typeof known === "string" &&
      (await create(known).catch((error) =>
        isBelowMinimum(error) ? Promise.reject(error) : unlessRefused(error),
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

  /** Medusa calls a provider inside a transaction, and does not hand it on. */
  private using<S, T>(service: ServiceKey<S>, work: (bound: S) => Promise<T>): Promise<T> {
    const { use } = contextOf(this.container, surroundingTransaction())
    return asSystem("payments are the marketplace's", () => work(use(service)))
  }
}
