import type { PricingService } from "@medusajs/medusa"
import { errorAnswer } from "../../../api/support/error-answer"
import { Uses } from "../../../platform/uses"
import type ShippingProfileService from "../../../services/shipping-profile"
import { BaseService } from "../../../services/support/base-service"
import type CartService from "./cart"

/**
 * Implements DEFAULT_SHIPPING=cheapest, for storefronts that let a shopper choose only one method
 * for the whole cart.
 */
export default class DefaultShippingService extends BaseService {
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly pricingService!: PricingService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService

  /**
   * Adds the cheapest option of each shipping profile that has no method. It does nothing until the
   * shopper has chosen a method, or is choosing `chosenId`.
   */
  async fill(cartId: string, chosenId?: string): Promise<void> {
    const cart = await this.cartService.retrieveWithTotals(cartId, {
      relations: ["shipping_methods.shipping_option"],
    })
    const options = await this.pricingService.setShippingOptionPrices(
      await this.shippingProfileService.fetchCartOptions(cart),
      { cart_id: cartId },
    )
    const chosen = options.filter(({ id }) => id === chosenId)
    if (chosenId ? !chosen.length : !cart.shipping_methods.length) return

    const kept = cart.shipping_methods.map((method) => method.shipping_option)
    const served = new Set([...chosen, ...kept].map((option) => option?.profile_id))
    options.sort((a, b) => Number(a.price_incl_tax) - Number(b.price_incl_tax))
    for (const { id = "", profile_id } of options) {
      if (!served.has(profile_id) && (await this.tryToAdd(cartId, id))) served.add(profile_id)
    }
  }

  /** Returns false if the option is refused, as when it needs a pickup point from the shopper. */
  private tryToAdd(cartId: string, optionId: string): Promise<boolean> {
    return this.cartService.addShippingMethod(cartId, optionId, {}).then(
      () => true,
      (error) => (errorAnswer(error).status < 500 ? false : Promise.reject(error)),
    )
  }
}
