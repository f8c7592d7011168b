import {
  TotalsService as MedusaTotalsService,
  type Cart,
  type Discount,
  type LineItem,
  type Order,
  type ShippingMethod,
} from "@medusajs/medusa"
import type { LineDiscountAmount } from "@medusajs/medusa/dist/types/totals"
import { Lifetime } from "awilix"
import { codesThatZero } from "../cart/free-shipping"
import { lineAmounts } from "../cart/quoted-amounts"
import { sumOf, worthOfUnits } from "../../../platform/amounts/allocate"

type ShippingTotals = MedusaTotalsService["getShippingMethodTotals"]

export default class TotalsService extends MedusaTotalsService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Medusa counts only one discount code. This counts all of the cart's codes, and on a store order
   * also the marketplace's code, which is attached to the purchase.
   */
  override getLineDiscounts(basket: {
    items: LineItem[]
    discounts?: Discount[]
  }): LineDiscountAmount[] {
    const codes = basket.discounts?.map(({ id }) => id) ?? []
    return super.getLineDiscounts(basket).map((line) => {
      const { adjustments = [], allow_discounts, parent_item_id } = line.item
      const counted = adjustments.filter(
        ({ discount_id }) => discount_id && (parent_item_id || codes.includes(discount_id)),
      )
      return { ...line, amount: allow_discounts ? sumOf(counted, ({ amount }) => amount) : 0 }
    })
  }

  override getShippingMethodTotals(
    method: ShippingMethod,
    basket: Cart | Order,
    options?: Parameters<ShippingTotals>[2],
  ): ReturnType<ShippingTotals> {
    const discounts = codesThatZero(method, basket.discounts)
    const basketWithCodes = Object.assign(Object.create(basket), { discounts })
    return super.getShippingMethodTotals(method, basketWithCodes, options)
  }

  /** `units` is one of the order's lines, with the quantity that is returned. */
  override async getLineItemRefund(order: Order, units: LineItem): Promise<number> {
    const line = order.items.find(({ id }) => id === units.id)
    if (!line?.is_quoted) return super.getLineItemRefund(order, units)
    const discount = (await this.getAllocationMap(order))[line.id]?.discount?.amount
    return worthOfUnits(lineAmounts(line, line.tax_lines, discount).total, {
      quantity: line.quantity,
      before: Math.min(line.returned_quantity ?? 0, line.quantity - units.quantity),
      count: units.quantity,
    })
  }
}
