import { CartService as MedusaCartService } from "@medusajs/medusa"
import type { Cart, LineItem } from "@medusajs/medusa"
import type { CartUpdateProps, LineItemUpdate } from "@medusajs/medusa/dist/types/cart"
import { Lifetime } from "awilix"
import { MedusaError } from "medusa-core-utils"
import { notAllowed } from "../errors"
import { hasVendorLines } from "../orders/lines"
import type CartShippingService from "./cart-shipping"
import type { Container } from "./support/container"
import { idOf } from "./support/selectors"

type AddOptions = { validateSalesChannels: boolean }

export default class CartService extends MedusaCartService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override async retrieve(...request: Parameters<MedusaCartService["retrieve"]>): Promise<Cart> {
    const cart = await super.retrieve(...request)
    if (cart.region === null && !cart.completed_at) {
      throw new MedusaError(
        MedusaError.Types.NOT_FOUND,
        "This cart's region has been deleted: start a new cart",
      )
    }
    return cart
  }

  override addLineItem(id: string, line: LineItem, options?: AddOptions): Promise<void> {
    return this.changeLines(id, () => super.addLineItem(id, line, options))
  }

  override addOrUpdateLineItems(
    id: string,
    lines: LineItem | LineItem[],
    options?: AddOptions,
  ): Promise<void> {
    return this.changeLines(id, () => super.addOrUpdateLineItems(id, lines, options))
  }

  override updateLineItem(id: string, lineId: string, update: LineItemUpdate): Promise<Cart> {
    return this.changeLines(id, () => super.updateLineItem(id, lineId, update))
  }

  override removeLineItem(id: string, lineIds: string | string[]): Promise<void> {
    return this.changeLines(id, () => super.removeLineItem(id, lineIds))
  }

  override addShippingMethod(
    cartOrId: string | Cart,
    optionId: string,
    data?: Record<string, unknown>,
  ): Promise<Cart> {
    const id = idOf(cartOrId)
    return this.change(id, async () => {
      await this.shipping().makeRoomFor(id, optionId)
      const cart = await super.addShippingMethod(cartOrId, optionId, data)
      await this.shipping().settle(id)
      return cart
    })
  }

  override update(cartOrId: string | Cart, data: CartUpdateProps): Promise<Cart> {
    const id = idOf(cartOrId)
    return this.atomicPhase_(async () => {
      // Medusa claims a cart for whichever signed-in customer looks at it, and prices it anew.
      const onlyClaims = Object.keys(data).join() === "customer_id"
      if (onlyClaims && (await this.lock(id))?.completed_at) return this.retrieve(id)

      return this.change(id, async () => {
        const cart = await super.update(cartOrId, data)
        if (data.customer_id && cart.discounts?.length) await this.refreshPricedLines(id)
        if (data.discounts) await this.shipping().settle(id)
        return cart
      })
    })
  }

  override removeDiscount(id: string, code: string): Promise<Cart> {
    return this.change(id, async () => {
      const cart = await super.removeDiscount(id, code)
      await this.shipping().settle(id)
      return cart
    })
  }

  override applyDiscounts(cart: Cart, codes: string[]): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const service = this.discountService_.withTransaction(manager)
      const relations = ["rule", "rule.conditions", "regions"]
      const added = await service.listByCodes(codes, { relations })
      const kept = cart.discounts.filter(({ id }) => !added.some((each) => each.id === id))
      const owners = [...kept, ...added].map(({ store_id }) => store_id)
      if (!hasVendorLines(cart) && !owners.some(Boolean)) {
        await super.applyDiscounts(cart, codes)
      } else {
        if (new Set(owners).size < owners.length) {
          throw notAllowed("A cart can hold one code from each store, and one from the marketplace")
        }
        await service.validateDiscountForCartOrThrow(cart, added)
        cart.discounts = [...kept, ...added]
      }
      await this.refreshAdjustments_(cart)
    })
  }

  /** Medusa would waive or restore every store's shipping. `settle` does it store by store. */
  protected override async adjustFreeShipping_(): Promise<void> {}

  /** Medusa lets null remove the shipping address, and crashes on it here. */
  protected override async updateBillingAddress_(
    ...request: Parameters<MedusaCartService["updateBillingAddress_"]>
  ): Promise<void> {
    const [cart, address] = request
    if (address === null) Object.assign(cart, { billing_address: null })
    else await super.updateBillingAddress_(...request)
  }

  /** One change or checkout of a cart at a time. Null if there is no such cart. */
  lock(id: string): Promise<Pick<Cart, "completed_at" | "type"> | null> {
    return this.activeManager_.withRepository(this.cartRepository_).findOne({
      select: ["id", "completed_at", "type"],
      where: { id },
      lock: { mode: "for_no_key_update" },
    })
  }

  /** A completed cart shares its lines and shipping with its order, which must not change. */
  private change<T>(id: string, work: () => Promise<T>): Promise<T> {
    return this.atomicPhase_(async () => {
      if ((await this.lock(id))?.completed_at) throw notAllowed("This cart has been completed")
      return work()
    })
  }

  private changeLines<T>(id: string, work: () => Promise<T>): Promise<T> {
    return this.change(id, () => this.shipping().keepingMethods(id, work))
  }

  /** A customer's own prices may be below what a code took off before. */
  private async refreshPricedLines(id: string): Promise<void> {
    const relations = ["items.variant.product", "discounts.rule", "region"]
    await this.refreshAdjustments_(await this.retrieve(id, { relations }))
  }

  private shipping(): CartShippingService {
    return this.__container__.cartShippingService.withTransaction(this.activeManager_)
  }
}
