// The amounts of stored lines and methods that a quote has priced. Those from before keep Medusa's
// arithmetic, because an order's totals are worked out at each read.
import type { LineItem, ShippingMethod } from "@medusajs/medusa"
import { amountsOf, type Amounts, type Cut } from "../../../selling/tax"
import { sumOf } from "../../../platform/amounts/allocate"

type Line = Pick<LineItem, "unit_price" | "quantity" | "includes_tax"> &
  Partial<Pick<LineItem, "adjustments">>

/** `discount` is what Medusa counts of the line's adjustments. Undefined asks for the line without any. */
function cutsOf({ adjustments = [] }: Line, discount?: number): Cut[] {
  if (discount === undefined) return []
  const recorded = adjustments.filter(({ included_tax }) => typeof included_tax === "number")
  const rest = Math.round(discount) - sumOf(recorded, ({ amount }) => amount)
  if (rest < 0) return [{ amount: Math.round(discount), included_tax: null }]
  return [...recorded, { amount: rest, included_tax: null }]
}

const ratesOf = (taxLines: { rate: number }[]): number[] => taxLines.map(({ rate }) => rate)

export const lineAmounts = (line: Line, taxLines: { rate: number }[], discount?: number): Amounts =>
  amountsOf(
    {
      listed: line.unit_price * line.quantity,
      includes_tax: line.includes_tax,
      rates: ratesOf(taxLines),
    },
    cutsOf(line, discount),
  )

export const methodAmounts = (
  { price, includes_tax }: Pick<ShippingMethod, "price" | "includes_tax">,
  taxLines: { rate: number }[],
): Amounts => amountsOf({ listed: price, includes_tax, rates: ratesOf(taxLines) })
