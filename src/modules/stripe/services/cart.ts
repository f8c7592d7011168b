import type { Cart } from "@medusajs/medusa"
import { idOf } from "../../../platform/database/selectors"
import { settings } from "../../../platform/settings/settings"
import OrdersCartService from "../../orders/services/cart"
import { GIROPAY, isStripeProvider } from "../client"
import { refusal } from "../refusals"
import { assertNotRefused } from "../refused-session"

/** Keeps a shopper from choosing a payment provider that Stripe would refuse. */
export default class CartService extends OrdersCartService {
  /**
   * Removes the giropay session. Medusa creates a session for each of the region's providers, and
   * storefronts offer them all.
   */
  override setPaymentSessions(cartOrId: Cart | string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await super.setPaymentSessions(cartOrId)
      if (!settings().stripe) return
      await manager.delete("PaymentSession", { cart_id: idOf(cartOrId), provider_id: GIROPAY })
    })
  }

  override setPaymentSession(id: string, providerId: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      if (providerId === GIROPAY) throw refusal("giropay_ended")
      await super.setPaymentSession(id, providerId)
      if (!isStripeProvider(providerId)) return
      const [session] = await manager.query(
        "SELECT data FROM payment_session WHERE cart_id = $1 AND provider_id = $2",
        [id, providerId],
      )
      assertNotRefused(providerId, session?.data ?? {})
    })
  }
}
