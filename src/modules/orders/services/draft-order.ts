import {
  DraftOrderService as MedusaDraftOrderService,
  type DraftOrder,
  type CustomShippingOptionService,
} from "@medusajs/medusa"
import type { DraftOrderCreateProps } from "@medusajs/medusa/dist/types/draft-orders"
import { Lifetime } from "awilix"
import { Uses } from "../../../platform/uses"
import { assertShippable } from "../quote/checks"
import { refusal } from "../refusals"
import type CartService from "./cart"
import type ShippingOptionService from "../../../services/shipping-option"

export default class DraftOrderService extends MedusaDraftOrderService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly customShippingOptionService!: CustomShippingOptionService
  @Uses() protected readonly shippingOptionService!: ShippingOptionService

  /**
   * Adds the shipping methods after the lines that they depend on, where Medusa adds both at once.
   * A draft's shipping cannot be changed later, so a draft that could never be paid is refused now.
   */
  override create({ shipping_methods, ...data }: DraftOrderCreateProps): Promise<DraftOrder> {
    return this.atomicPhase_(async () => {
      const draft = await super.create({ ...data, shipping_methods: [] })
      await this.createCustomShippingOptions(draft.cart_id, shipping_methods)
      for (const { option_id, data } of shipping_methods) {
        await this.cartService.addShippingMethod(draft.cart_id, option_id, data)
      }
      const quote = await this.cartService.reprice(draft.cart_id)
      if (quote) assertShippable(quote)
      return draft
    })
  }

  /**
   * Refuses if the draft's total has changed. Whoever marks a draft as paid confirms only the total
   * that it showed.
   */
  async assertUnchanged(id: string): Promise<void> {
    const { cart_id, order_id } = await this.retrieve(id)
    if (order_id) throw refusal("draft_order_already_paid")
    const shown = await this.cartService.retrieveWithTotals(cart_id, {}, { force_taxes: true })
    const total = (await this.cartService.reprice(cart_id))?.total ?? shown.total
    if (total === shown.total) return
    throw refusal("draft_order_total_changed", {
      total,
      shown: shown.total,
      currency_code: shown.region.currency_code,
    })
  }

  /**
   * Once one method has a custom price, Medusa refuses the methods that have none. So each method
   * gets a custom shipping option.
   */
  private async createCustomShippingOptions(
    cart_id: string,
    methods: DraftOrderCreateProps["shipping_methods"],
  ): Promise<void> {
    if (methods.every(({ price }) => price === undefined)) return
    for (const { option_id, price } of methods) {
      const agreed = price ?? (await this.shippingOptionService.retrieve(option_id)).amount
      if (agreed === null) continue
      await this.customShippingOptionService.create({
        cart_id,
        shipping_option_id: option_id,
        price: agreed,
      })
    }
  }
}
