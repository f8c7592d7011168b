import { NewTotalsService as MedusaNewTotalsService } from "@medusajs/medusa"
import { Lifetime } from "awilix"

type ShippingTotals = MedusaNewTotalsService["getShippingMethodTotals"]
type LineTotals = MedusaNewTotalsService["getLineItemTotals_"]

export default class NewTotalsService extends MedusaNewTotalsService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Any free-shipping code would zero every method. A store's has zeroed its own method's price. */
  override getShippingMethodTotals(
    ...[methods, options]: Parameters<ShippingTotals>
  ): ReturnType<ShippingTotals> {
    const discounts = options.discounts?.filter(({ store_id }) => !store_id)
    return super.getShippingMethodTotals(methods, { ...options, discounts })
  }

  /** With a price that includes tax, Medusa's rounding can take a fully discounted line below 0. */
  protected override async getLineItemTotals_(
    ...[line, options]: Parameters<LineTotals>
  ): ReturnType<LineTotals> {
    // A custom line has no tax, and nor has one whose variant is deleted. Medusa takes that for a fault.
    const isUntaxed = !line.variant_id || line.variant === null
    const taxLines = options.taxLines ?? (isUntaxed ? [] : undefined)
    const totals = await super.getLineItemTotals_(line, { ...options, taxLines })
    if (line.unit_price < 0 || totals.tax_total > 0) return totals
    return { ...totals, tax_total: 0, total: totals.total - totals.tax_total }
  }
}
