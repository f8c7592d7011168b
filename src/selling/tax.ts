// Tax on a price, a line or a shipping method. Pages, carts and orders all ask here.
import { RATE_UNITS, percentOf, proportion, sum, sumOf } from "../platform/amounts/allocate"
import { many } from "../platform/database/json-sql"

/** A whole line, or a shipping method, at its listed price. */
export interface Taxable {
  listed: number
  includes_tax: boolean
  /** In percent. */
  rates: number[]
}

/** What a code or an adjustment takes off. */
export interface Cut {
  /** Before tax. */
  amount: number
  /** What it takes off the tax in a price that includes tax. Null if that was not recorded. */
  included_tax: number | null
}

export interface Amounts {
  /** Before tax and cuts. */
  subtotal: number
  discount: number
  tax: number
  total: number
}

/** The tax rates that replace a region's for the row `product`, with these columns of each `rate`. */
export const productRatesSql = (columns: string, regionId: string): string =>
  many(`
    SELECT ${columns} FROM tax_rate rate WHERE rate.region_id = ${regionId} AND rate.id IN (
      SELECT rate_id FROM product_tax_rate WHERE product_id = product.id
      UNION ALL SELECT rate_id FROM product_type_tax_rate WHERE product_type_id = product.type_id)
    ORDER BY rate.id`)

export const taxOnTop = (net: number, rates: number[]): number =>
  sumOf(rates, (rate) => percentOf(net, rate))

export function taxWithin(gross: number, rates: number[]): number {
  const units = Math.round(sum(rates) * RATE_UNITS)
  return proportion(gross, units, 100 * RATE_UNITS + units)
}

/** Tax is rounded once for the line, and never for the unit. */
export function amountsOf({ listed, includes_tax, rates }: Taxable, cuts: Cut[] = []): Amounts {
  const discount = sumOf(cuts, ({ amount }) => amount)
  if (!includes_tax) {
    const tax = taxOnTop(listed - discount, rates)
    return { subtotal: listed, discount, tax, total: listed - discount + tax }
  }
  const included = taxWithin(listed, rates)
  const subtotal = listed - included
  const isEstimated = cuts.some((cut) => cut.amount && cut.included_tax === null)
  const spared = sumOf(cuts, (cut) => cut.included_tax ?? taxOnTop(cut.amount, rates))
  const tax = isEstimated && discount >= subtotal ? 0 : Math.max(0, included - spared)
  return { subtotal, discount, tax, total: subtotal - discount + tax }
}

/** The tax that a page shows for one price, which is the tax of a line of one unit. */
export const taxOfPrice = (
  listed: number,
  includes_tax: boolean,
  rates: { rate?: number | null }[],
): Amounts => amountsOf({ listed, includes_tax, rates: rates.map(({ rate }) => rate ?? 0) })

/** What is left of the listed price after some cuts: with its tax if it includes that. */
export function listedLeft(taxable: Taxable, cuts: Cut[]): number {
  const { subtotal, discount, total } = amountsOf(taxable, cuts)
  return Math.max(0, taxable.includes_tax ? total : subtotal - discount)
}

/** The cut that takes `off` from a listed price of which `left` is left. */
export function cutOf({ includes_tax, rates }: Taxable, left: number, off: number): Cut {
  if (!includes_tax) return { amount: off, included_tax: null }
  const included_tax = taxWithin(left, rates) - taxWithin(left - off, rates)
  return { amount: off - included_tax, included_tax }
}
