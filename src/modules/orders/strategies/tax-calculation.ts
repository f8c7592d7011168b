import type {
  LineItem,
  LineItemTaxLine,
  ShippingMethodTaxLine,
  TaxCalculationContext,
} from "@medusajs/medusa"
import MedusaTaxCalculationStrategy from "@medusajs/medusa/dist/strategies/tax-calculation"
import { lineAmounts, methodAmounts } from "../cart/quoted-amounts"
import { sumOf } from "../../../platform/amounts/allocate"

type TaxLine = LineItemTaxLine | ShippingMethodTaxLine

/** All of Medusa's totals take their tax from here, and so agree with the quote. */
export default class TaxCalculationStrategy extends MedusaTaxCalculationStrategy {
  override async calculate(
    items: LineItem[],
    taxLines: TaxLine[],
    context: TaxCalculationContext,
  ): Promise<number> {
    const { allocation_map, shipping_methods } = context
    const linesOf = (id: string): TaxLine[] =>
      taxLines.filter((each) => ("item_id" in each ? each.item_id : each.shipping_method_id) === id)
    const quoted = [
      ...items
        .filter((line) => line.is_quoted)
        .map((line) =>
          lineAmounts(line, linesOf(line.id), allocation_map[line.id]?.discount?.amount),
        ),
      ...shipping_methods
        .filter((method) => method.is_quoted)
        .map((method) => methodAmounts(method, linesOf(method.id))),
    ]
    const earlier = await super.calculate(
      items.filter((line) => !line.is_quoted),
      taxLines,
      { ...context, shipping_methods: shipping_methods.filter((method) => !method.is_quoted) },
    )
    return sumOf(quoted, ({ tax }) => tax) + earlier
  }
}
