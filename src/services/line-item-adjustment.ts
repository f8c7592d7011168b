import { LineItemAdjustmentService as MedusaLineItemAdjustmentService } from "@medusajs/medusa"
import type { Cart, Discount, LineItem, LineItemAdjustment } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { planDiscounts, reaches, type Code, type DiscountableLine } from "../money/discounts"
import { hasVendorLines, isFreeShipping, storeIdOf } from "../orders/lines"
import type { Container } from "./support/container"

export default class LineItemAdjustmentService extends MedusaLineItemAdjustmentService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  /** Medusa applies one code, in fractions of a cent that would not add up across stores. */
  override async createAdjustments(
    cart: Cart,
    lineItem?: LineItem,
  ): Promise<LineItemAdjustment[] | LineItemAdjustment[][]> {
    const discounts = cart.discounts?.filter((discount) => !isFreeShipping(discount)) ?? []
    const involvesStores = hasVendorLines(cart) || discounts.some(({ store_id }) => store_id)
    // A line whose variant has been deleted cannot be bought, and takes no part of a code.
    const live = cart.items?.filter(({ variant_id, variant }) => !variant_id || variant !== null)
    if (!discounts.length || !involvesStores) {
      return super.createAdjustments({ ...cart, items: live } as Cart, lineItem)
    }

    const items = live
      .filter((item) => item.allow_discounts && !item.is_return)
      .sort((a, b) => a.id.localeCompare(b.id))
    const codes = await Promise.all(discounts.map((discount) => this.asCode(discount, items)))
    const planned = planDiscounts(await this.asLines(cart, items), codes).filter(
      ({ item_id }) => item_id === (lineItem?.id ?? item_id),
    )
    return Promise.all(planned.map((each) => this.create({ ...each, description: "discount" })))
  }

  private async asLines(cart: Cart, items: LineItem[]): Promise<DiscountableLine[]> {
    const { totalsService, newTotalsService } = this.__container__
    const calculationContext = await totalsService.getCalculationContext(cart, {
      exclude_shipping: true,
      exclude_discounts: true,
    })
    const totals = await newTotalsService
      .withTransaction(this.activeManager_)
      .getLineItemTotals(items, { includeTax: true, calculationContext })
    return items.map((item) => ({
      id: item.id,
      storeId: storeIdOf(item),
      quantity: item.quantity,
      subtotal: totals[item.id].subtotal,
    }))
  }

  private async asCode({ id, store_id, rule }: Discount, items: LineItem[]): Promise<Code> {
    const discounts = this.__container__.discountService.withTransaction(this.activeManager_)
    const lineIds = new Set<string>()
    for (const item of items.filter((each) => reaches(store_id, storeIdOf(each)))) {
      if (await discounts.validateDiscountForProduct(rule.id, item.variant?.product_id)) {
        lineIds.add(item.id)
      }
    }
    const fixed = rule.allocation === "total" ? "total" : "per-unit"
    const kind = rule.type === "percentage" ? "percentage" : fixed
    return { id, storeId: store_id, kind, value: rule.value, lineIds }
  }
}
