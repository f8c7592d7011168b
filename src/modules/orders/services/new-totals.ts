import { NewTotalsService as MedusaNewTotalsService, type LineItem } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { codesThatZero } from "../cart/free-shipping"
import { lineAmounts } from "../cart/quoted-amounts"
import { sumOf, worthOfUnits } from "../../../platform/amounts/allocate"

type MethodTotals = MedusaNewTotalsService["getShippingMethodTotals_"]
type LineTotals = MedusaNewTotalsService["getLineItemTotals_"]
type LineRefund = MedusaNewTotalsService["getLineItemRefund"]

export default class NewTotalsService extends MedusaNewTotalsService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Medusa passes the line with its quantity reduced to the units that have not been returned. */
  override getLineItemRefund(...[given, options]: Parameters<LineRefund>): number {
    const line = given as LineItem
    if (!line.is_quoted) return super.getLineItemRefund(line, options)
    const before = line.returned_quantity ?? 0
    const count = line.quantity
    const quantity = before + count
    const discount = options.calculationContext.allocation_map[line.id]?.discount?.amount
    const { total } = lineAmounts({ ...line, quantity }, line.tax_lines, discount)
    return worthOfUnits(total, { quantity, before, count })
  }

  protected override getShippingMethodTotals_(
    ...[method, options]: Parameters<MethodTotals>
  ): ReturnType<MethodTotals> {
    const discounts = codesThatZero(method, options.discounts)
    return super.getShippingMethodTotals_(method, { ...options, discounts })
  }

  protected override async getLineItemTotals_(
    ...[line, options]: Parameters<LineTotals>
  ): ReturnType<LineTotals> {
    // A custom line has no tax, and neither does a line whose variant is deleted. Medusa would
    // treat that as an error.
    const isUntaxed = !line.variant_id || line.variant === null
    const taxLines = options.taxLines ?? (isUntaxed ? [] : undefined)
    const totals = await super.getLineItemTotals_(line, { ...options, taxLines })

    // Until its tax is known, Medusa gives a price that includes tax a subtotal of 0.
    if (line.includes_tax && line.is_quoted && !totals.tax_lines?.length) {
      const subtotal = line.unit_price * line.quantity
      const off =
        totals.discount_total +
        sumOf(line.adjustments ?? [], (adjustment) => adjustment.included_tax)
      const discounts = { discount_total: off, raw_discount_total: off }
      return { ...totals, ...discounts, subtotal, original_total: subtotal, total: subtotal - off }
    }
    // Medusa rounds for each unit, which can make a fully discounted line's tax negative.
    if (line.unit_price < 0 || totals.tax_total > 0) return totals
    return { ...totals, tax_total: 0, total: totals.total - totals.tax_total }
  }
}
