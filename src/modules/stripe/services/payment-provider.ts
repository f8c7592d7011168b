import type { Payment, PaymentProvider } from "@medusajs/medusa"
import type { CreatePaymentInput } from "@medusajs/medusa/dist/types/payment"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import OrdersPaymentProviderService, { type Traits } from "../../orders/services/payment-provider"
import { chargeableAtStripe } from "../amounts"
import { GIROPAY, isStripeProvider } from "../client"
import { withKnownIntent, readIntent } from "../intents"
import { refusal } from "../refusals"
import type StripeRefundService from "./stripe-refund"
import type StripeTaskService from "./stripe-task"

const SELECTED_INTENT = `
  SELECT data ->> 'id' AS id FROM payment_session JOIN cart ON cart.id = cart_id
  WHERE cart_id = $1 AND completed_at IS NULL AND is_selected AND provider_id LIKE 'stripe%'`

export default class PaymentProviderService extends OrdersPaymentProviderService {
  @Uses() protected readonly stripeTaskService!: StripeTaskService
  @Uses() protected readonly stripeRefundService!: StripeRefundService

  override traitsOf(payment: Pick<Payment, "provider_id">): Traits {
    if (!isStripeProvider(payment.provider_id)) return super.traitsOf(payment)
    return { name: "Stripe", isManual: false, capturesPart: true }
  }

  override refunding(orderId: string, amount: number, book: () => Promise<unknown>): Promise<void> {
    return this.stripeRefundService.askedFor(orderId, amount, book)
  }

  override async registerInstalledProviders(providerIds: string[]): Promise<void> {
    await super.registerInstalledProviders(providerIds)
    await this.activeManager_.update("PaymentProvider", GIROPAY, { is_installed: false })
  }

  /** The dashboard offers these providers for regions, so giropay is left out. */
  override async list(): Promise<PaymentProvider[]> {
    return (await super.list()).filter(({ id }) => id !== GIROPAY)
  }

  /**
   * Refuses an intent whose amount or currency is not the payment's, and starts the task that
   * watches the intent.
   */
  override createPayment(input: CreatePaymentInput): Promise<Payment> {
    return this.atomicPhase_(async () => {
      const payment = await super.createPayment(input)
      const { provider_id, data, amount, currency_code } = payment
      if (!isStripeProvider(provider_id)) return payment
      if (
        data.amount !== chargeableAtStripe(amount, currency_code) ||
        data.currency !== currency_code
      ) {
        throw refusal("stripe_amount_mismatch")
      }
      const isDue = data.status === "succeeded" || settings().captureAt === "checkout"
      await (isDue
        ? this.stripeTaskService.start("payment", String(data.id))
        : this.stripeTaskService.queue("payment", String(data.id)))
      return payment
    })
  }

  /**
   * Reads a cart's intent from Stripe before the checkout locks stock and codes, so that no lock
   * waits for Stripe.
   */
  override async readAhead(cartId: string): Promise<<T>(work: () => T) => T> {
    const [session] = settings().stripe
      ? await this.activeManager_.query(SELECTED_INTENT, [cartId])
      : []
    const intent = session?.id ? await readIntent(session.id) : undefined
    return (work) => withKnownIntent(intent, work)
  }
}
