import type { Cart, ShippingMethod } from "@medusajs/medusa"
import type { Repository } from "typeorm"
import { isVisitor } from "../access/actor"
import { notAllowed } from "../errors"
import { reaches } from "../money/discounts"
import { hasVendorLines, isFreeShipping, storeIdOf } from "../orders/lines"
import { BaseService } from "./support/base-service"

const RELATIONS = ["items.variant.product", "discounts.rule", "shipping_methods.shipping_option"]

const hasLinesOf = (storeId: string | null, { items }: Cart): boolean =>
  items.some((line) => storeIdOf(line) === storeId)

/** Keeps a cart at one shipping method for each store. It runs in the cart's transaction. */
export default class CartShippingService extends BaseService {
  /** Checks that the option is one for this cart, and removes its store's earlier method. */
  async makeRoomFor(cartId: string, optionId: string): Promise<void> {
    const options = this.__container__.shippingOptionService.withTransaction(this.activeManager_)
    const { store_id, name, admin_only, is_return } = await options.retrieve(optionId)
    const cart = await this.cart(cartId)
    // Medusa fails on a method whose option has been deleted.
    await options.deleteShippingMethods(cart.shipping_methods.filter((m) => !m.shipping_option))
    if (!store_id && !hasVendorLines(cart)) return

    if (is_return || (admin_only && isVisitor())) {
      throw notAllowed(`The shipping option ${name} is not offered at checkout`)
    }
    // A draft order gets its lines and its methods at the same time. Its checkout compares them.
    if (cart.type !== "draft_order" && !hasLinesOf(store_id, cart)) {
      throw notAllowed(`The cart has nothing from the store that ships by ${name}`)
    }
    if (store_id) {
      const earlier = cart.shipping_methods.filter((m) => m.shipping_option?.store_id === store_id)
      await options.deleteShippingMethods(earlier)
    }
  }

  /**
   * Medusa drops every method when any line changes. In a cart with vendors' lines, each is put
   * back while its store has a line left and the option's requirements are still met.
   */
  async keepingMethods<T>(cartId: string, changeLines: () => Promise<T>): Promise<T> {
    const before = await this.methods().find({
      where: { cart_id: cartId },
      relations: { shipping_option: { requirements: true } },
    })
    const result = await changeLines()
    if (!before.length) return result

    const { cartService, shippingOptionService } = this.__container__
    const options = shippingOptionService.withTransaction(this.activeManager_)
    const cart = await cartService.withTransaction(this.activeManager_).retrieveWithTotals(cartId)
    const hadVendors = before.some((method) => method.shipping_option?.store_id)
    if (!hadVendors && !hasVendorLines(cart)) return result

    for (const { shipping_option: option, tax_lines, ...method } of before) {
      const isStillThere = cart.shipping_methods.some(({ id }) => id === method.id)
      if (isStillThere || !option || !hasLinesOf(option.store_id, cart)) continue
      const valid = await options.validateCartOption(option, cart).catch(() => null)
      if (!valid) continue
      const repriced = option.price_type === "calculated" && {
        price: valid.amount ?? method.price,
        waived_price: null,
      }
      await this.methods().save(this.methods().create({ ...method, ...repriced }))
    }
    await this.settle(cartId)
    return result
  }

  /** Brings the methods' prices in line with the cart's codes, and the lines with the methods. */
  async settle(cartId: string): Promise<void> {
    const cart = await this.cart(cartId)
    const freeing = cart.discounts.filter(isFreeShipping)
    const shipping = new Set<string | null>()

    for (const { id, price, waived_price, shipping_option } of cart.shipping_methods) {
      const storeId = shipping_option?.store_id ?? null
      shipping.add(storeId)
      const isFree = freeing.some((code) => reaches(code.store_id, storeId))
      if (isFree && waived_price === null) {
        await this.methods().update(id, { price: 0, waived_price: price })
      } else if (!isFree && waived_price !== null) {
        await this.methods().update(id, { price: waived_price, waived_price: null })
      }
    }

    for (const line of hasVendorLines(cart) ? cart.items : []) {
      const has_shipping = !line.variant_id || shipping.has(storeIdOf(line))
      if (line.has_shipping === has_shipping) continue
      await this.activeManager_.update("LineItem", line.id, { has_shipping })
    }
  }

  private cart(id: string): Promise<Cart> {
    const carts = this.__container__.cartService.withTransaction(this.activeManager_)
    return carts.retrieve(id, { relations: [...RELATIONS] })
  }

  private methods(): Repository<ShippingMethod> {
    return this.activeManager_.getRepository("ShippingMethod")
  }
}
