import type { Cart, Discount, LineItem, Store } from "@medusajs/medusa"
import { MedusaError } from "medusa-core-utils"
import { In } from "typeorm"
import { isVisitor } from "../access/actor"
import { notAllowed } from "../errors"
import { sumOf } from "../money/allocate"
import { reaches } from "../money/discounts"
import { hasVendorLines, isFreeShipping, storeIdOf } from "../orders/lines"
import { BaseService } from "./support/base-service"

const RELATIONS = [
  "items.variant.product",
  "discounts.rule.conditions",
  "discounts.regions",
  "gift_cards",
  "shipping_methods.shipping_option",
]

/** A store's code is spent only by a purchase from that store. */
const codesInUse = ({ discounts, items }: Cart): Discount[] =>
  discounts.filter(({ store_id }) => !store_id || items.some((l) => storeIdOf(l) === store_id))

/** As in Medusa, a super-admin's draft order of the marketplace's own goods leaves stock alone. */
const takesStock = (cart: Cart): boolean =>
  cart.type !== "draft_order" || isVisitor() || hasVendorLines(cart)

/** What a cart competes for with other carts: open stores, stock, codes and gift cards. */
export default class CheckoutService extends BaseService {
  /**
   * Refuses a cart that cannot be bought. If it can, that stays so until the transaction ends.
   * Every checkout takes its locks in the same order: cart, stores, variants, codes, gift cards.
   */
  async hold(cartId: string): Promise<Cart> {
    const { cartService, discountService, productVariantInventoryService } = this.__container__
    const carts = cartService.withTransaction(this.activeManager_)
    await carts.lock(cartId)
    const lines = await this.activeManager_.find<LineItem>("LineItem", {
      where: { cart_id: cartId },
      relations: { variant: { product: true } },
    })
    const stores = await this.lockStores(lines.map(storeIdOf))
    await productVariantInventoryService
      .withTransaction(this.activeManager_)
      .lockVariants(lines.map(({ variant_id }) => variant_id))
    await this.lockLinked(cartId, "discount")
    await this.lockLinked(cartId, "gift_card")

    const cart = await carts.retrieve(cartId, { relations: [...RELATIONS] })
    this.assertForSale(cart, stores)
    if (hasVendorLines(cart)) await this.assertShipping(cart, stores)
    if (takesStock(cart)) this.assertInStock(cart)
    await discountService
      .withTransaction(this.activeManager_)
      .validateDiscountForCartOrThrow(cart, codesInUse(cart))
    this.assertGiftCardsUsable(cart)
    if (hasVendorLines(cart)) await this.assertGiftCardsPaidFor(cart)
    return cart
  }

  async assertShippable(cartId: string): Promise<void> {
    const carts = this.__container__.cartService.withTransaction(this.activeManager_)
    const cart = await carts.retrieve(cartId, { relations: [...RELATIONS] })
    if (hasVendorLines(cart))
      await this.assertShipping(cart, await this.lockStores(cart.items.map(storeIdOf)))
  }

  /** Takes the stock and counts the codes of a cart that is held. */
  async spend(cart: Cart): Promise<void> {
    const stock = this.__container__.productVariantInventoryService.withTransaction(
      this.activeManager_,
    )
    for (const { variant_id, quantity } of takesStock(cart) ? cart.items : []) {
      if (variant_id) await stock.reserveQuantity(variant_id, quantity)
    }
    const ids = codesInUse(cart).map(({ id }) => id)
    if (ids.length)
      await this.activeManager_.increment("Discount", { id: In(ids) }, "usage_count", 1)
  }

  private lockStores(ids: (string | null)[]): Promise<Store[]> {
    return this.activeManager_.find<Store>("Store", {
      where: { id: In(ids.filter(Boolean)) },
      order: { id: "ASC" },
      lock: { mode: "pessimistic_read" },
    })
  }

  private async lockLinked(cartId: string, table: "discount" | "gift_card"): Promise<void> {
    await this.activeManager_.query(
      `SELECT 1 FROM ${table} WHERE id IN (SELECT ${table}_id FROM cart_${table}s WHERE cart_id = $1)
       ORDER BY id FOR NO KEY UPDATE`,
      [cartId],
    )
  }

  private assertForSale(cart: Cart, stores: Store[]): void {
    const inactive = stores.find(({ status }) => status !== "active")
    if (inactive) throw notAllowed(`${inactive.name} is not selling at present: remove its items`)

    const gone = cart.items.find(({ variant_id, variant }) => {
      const product = variant?.deleted_at ? null : variant?.product
      const isOffered = product?.status === "published" || cart.type === "draft_order"
      return variant_id && (!product || product.deleted_at || !isOffered)
    })
    if (gone) throw notAllowed(`${gone.title} is no longer for sale: remove it from the cart`)
  }

  private async assertShipping(cart: Cart, vendors: Store[]): Promise<void> {
    const options = cart.shipping_methods.map((method) => method.shipping_option)
    const isWithdrawn = (option: (typeof options)[number]): boolean =>
      !option ||
      Boolean(option.deleted_at) ||
      !cart.items.some((l) => storeIdOf(l) === option.store_id)
    const shipped = cart.items.filter((line) => line.variant_id && !line.is_giftcard)
    const without = shipped.find((line) => !options.some((o) => o?.store_id === storeIdOf(line)))

    if (without) {
      const { name } =
        vendors.find(({ id }) => id === storeIdOf(without)) ??
        (await this.__container__.storeService
          .withTransaction(this.activeManager_)
          .retrieveDefault())
      throw notAllowed(`Choose a shipping method for ${name}`)
    }
    if (options.some(isWithdrawn)) {
      throw notAllowed("A shipping method is withdrawn, or is for a store with nothing in the cart")
    }
    const freeing = cart.discounts.filter(isFreeShipping)
    const unfunded = cart.shipping_methods.find(
      ({ waived_price, shipping_option }) =>
        waived_price !== null &&
        !freeing.some((code) => reaches(code.store_id, shipping_option.store_id)),
    )
    if (unfunded) {
      const { name } = unfunded.shipping_option
      throw notAllowed(
        `The code that made ${name} free is withdrawn: choose the shipping method again`,
      )
    }
  }

  private assertInStock({ items }: Cart): void {
    for (const { variant, title } of items) {
      if (!variant?.manage_inventory || variant.allow_backorder) continue
      const wanted = sumOf(items, (line) => (line.variant_id === variant.id ? line.quantity : 0))
      if (wanted <= variant.inventory_quantity) continue
      throw notAllowed(
        `Variant with id: ${variant.id} does not have the required inventory (${title})`,
        MedusaError.Codes.INSUFFICIENT_INVENTORY,
      )
    }
  }

  private assertGiftCardsUsable({ gift_cards }: Cart): void {
    const spent = gift_cards.find(
      ({ is_disabled, ends_at }) => is_disabled || (ends_at && ends_at < new Date()),
    )
    if (spent) throw notAllowed(`The gift card ${spent.code} is used up, disabled or expired`)
  }

  /** A card that was bought must not earn a store money that nobody has paid. */
  private async assertGiftCardsPaidFor({ gift_cards }: Cart): Promise<void> {
    for (const { code, order_id } of gift_cards.filter((card) => card.order_id)) {
      const unpaid = await this.activeManager_.query(
        `SELECT 1 FROM "order" sold JOIN line_item line ON line.order_id = sold.id AND is_giftcard
         WHERE (sold.id = $1 OR parent_order_id = $1)
           AND payment_status NOT IN ('captured', 'partially_refunded')`,
        [order_id],
      )
      if (unpaid.length) throw notAllowed(`The gift card ${code} has not been paid for`)
    }
  }
}
