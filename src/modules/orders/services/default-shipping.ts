import type { Cart, PricingService, ShippingOption } from "@medusajs/medusa"
import { Uses } from "../../../platform/uses"
import type ShippingProfileService from "../../../services/shipping-profile"
import { BaseService } from "../../../services/support/base-service"
import type CartService from "./cart"

/** Gives each shipping profile of a cart that has no method its cheapest option. */
export default class DefaultShippingService extends BaseService {
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly pricingService!: PricingService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService

  /** Fills every profile, and brings the cart's payment sessions up to date. */
  fillAll(cartId: string): Promise<void> {
    return this.atomicPhase_(async () => {
      const [cart, options] = await this.load(cartId)
      const hasChanged = await this.addCheapest(cart, options)
      if (hasChanged && cart.payment_sessions.length)
        await this.cartService.setPaymentSessions(cartId)
    })
  }

  /**
   * Implements DEFAULT_SHIPPING=cheapest, for storefronts that let a shopper choose only one method
   * for the whole cart. It does nothing until the shopper has chosen a method, or is choosing
   * `chosenId`.
   */
  async fill(cartId: string, chosenId?: string): Promise<void> {
    const [cart, options] = await this.load(cartId)
    const chosen = options.find(({ id }) => id === chosenId)
    if (chosenId ? !chosen : !cart.shipping_methods.length) return
    await this.addCheapest(
      cart,
      options.filter(({ profile_id }) => profile_id !== chosen?.profile_id),
    )
  }

  private async load(cartId: string): Promise<[Cart, ShippingOption[]]> {
    const cart = await this.cartService.retrieveWithTotals(cartId, {
      relations: ["shipping_methods.shipping_option", "payment_sessions"],
    })
    return [cart, await this.shippingProfileService.fetchCartOptions(cart)]
  }

  /** Returns false if every profile with options has a method already. */
  private async addCheapest(cart: Cart, options: ShippingOption[]): Promise<boolean> {
    const served = new Set(cart.shipping_methods.map((each) => each.shipping_option?.profile_id))
    const open = options.filter(({ profile_id }) => !served.has(profile_id))
    if (!open.length) return false
    const priced = await this.pricingService.setShippingOptionPrices(open, { cart_id: cart.id })
    priced.sort((a, b) => Number(a.price_incl_tax) - Number(b.price_incl_tax))
    await this.cartService.addDefaultMethods(
      cart.id,
      priced as Pick<ShippingOption, "id" | "profile_id">[],
    )
    return true
  }
}
