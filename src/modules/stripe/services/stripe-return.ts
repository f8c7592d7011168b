import { createHash, timingSafeEqual } from "node:crypto"
import { MedusaError } from "medusa-core-utils"
import { asSystem } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { ReturnedPayment } from "../../../types/stripe"
import type ShopperOrderService from "../../orders/services/shopper-order"
import { unlessRefused } from "../client"
import { isPaid, readIntent } from "../intents"
import type StripePaymentService from "./stripe-payment"
import type StripeTaskService from "./stripe-task"
import { paymentOfIntent } from "./support/stripe-payments"

const HAS_SESSION =
  "SELECT 1 FROM payment_session WHERE provider_id LIKE 'stripe%' AND data ->> 'id' = $1"

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest()

/** A shopper may come back from their bank in another browser, with only what Stripe has put in the address. */
export default class StripeReturnService extends BaseService {
  @Uses() protected readonly shopperOrderService!: ShopperOrderService
  @Uses() protected readonly stripePaymentService!: StripePaymentService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** The intent's client secret is the proof. A cart that is paid is completed, as Stripe's event would do. */
  async finish(id: string, clientSecret: string): Promise<ReturnedPayment> {
    const intent = await readIntent(id).catch(unlessRefused)
    if (
      !intent?.client_secret ||
      !timingSafeEqual(digestOf(intent.client_secret), digestOf(clientSecret))
    ) {
      throw recordNotFound("payment", id)
    }
    return asSystem("the client secret has shown that the payment is the shopper's", async () => {
      if (isPaid(intent) && !(await paymentOfIntent(this.manager_, id))) {
        // If it fails, the task tries again and reports why, and the shopper is told to wait for the mail.
        await this.stripePaymentService
          .follow(id)
          .catch(() => this.stripeTaskService.queue("payment", id))
      }
      // In this order, because a checkout turns the session into a payment.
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
