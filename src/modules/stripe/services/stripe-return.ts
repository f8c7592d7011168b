import { createHash, timingSafeEqual } from "node:crypto"
import { MedusaError } from "medusa-core-utils"
import { asSystem } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { ReturnedPayment } from "../../../types/stripe"
import type ShopperOrderService from "../../orders/services/shopper-order"
import { ignoreRefusal } from "../client"
import { isPaid, readIntent } from "../intents"
import type StripePaymentService from "./stripe-payment"
import type StripeTaskService from "./stripe-task"
import { paymentOfIntent } from "./support/stripe-payments"

const HAS_SESSION =
  "SELECT 1 FROM payment_session WHERE provider_id LIKE 'stripe%' AND data ->> 'id' = $1"

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest()

/**
 * Handles a shopper's return from their bank, which may be in another browser that has only
 * Stripe's URL parameters.
 */
export default class StripeReturnService extends BaseService {
  @Uses() protected readonly shopperOrderService!: ShopperOrderService
  @Uses() protected readonly stripePaymentService!: StripePaymentService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /**
   * Gives a payment's outcome to whoever has its client secret. A paid cart is completed, as
   * Stripe's webhook would do.
   */
  async finish(id: string, clientSecret: string): Promise<ReturnedPayment> {
    const intent = await readIntent(id).catch(ignoreRefusal)
    if (
      !intent?.client_secret ||
      !timingSafeEqual(digestOf(intent.client_secret), digestOf(clientSecret))
    ) {
      throw recordNotFound("payment", id)
    }
    return asSystem("the client secret has shown that the payment is the shopper's", async () => {
      if (isPaid(intent) && !(await paymentOfIntent(this.manager_, id))) {
        // If this fails, the task retries and reports why, and the shopper is told to wait for the
        // mail.
        await this.stripePaymentService
          .follow(id)
          .catch(() => this.stripeTaskService.queue("payment", id))
      }
      // The session is read before the payment, because a concurrent checkout turns the session
      // into a payment.
      const [session] = await this.manager_.query(HAS_SESSION, [id])
      const payment = await paymentOfIntent(this.manager_, id)
      if (payment)
        return {
          status: "placed",
          ...(payment.cart_id && (await this.keyToOrder(payment.cart_id))),
        }
      if (isPaid(intent)) return { status: session ? "processing" : "refused" }
      return { status: intent.status === "processing" ? "processing" : "unpaid" }
    })
  }

  private keyToOrder(cartId: string): Promise<Omit<ReturnedPayment, "status">> {
    return this.shopperOrderService.tokenByCart(cartId).catch((error) => {
      if (error.type !== MedusaError.Types.NOT_FOUND) throw error
      return {}
    })
  }
}
