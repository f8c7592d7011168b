// The rules for tax on a price, a line or a shipping method. Product pages, carts and orders all
// use them.
import { RATE_UNITS, percentOf, proportion, sum, sumOf } from "../platform/amounts/allocate"
import { many } from "../platform/database/json-sql"

/** A whole line, or a shipping method, at its listed price. */
export interface Taxable {
  listed: number
  includes_tax: boolean
  /** The tax rates, in percent. */
  rates: number[]
}

/** A discount on a line or a shipping method, from a code or an adjustment. */
export interface Cut {
  /** The discount before tax. */
  amount: number
  /**
   * On a price that includes tax, how much the discount reduces that tax. Null if this was not
   * recorded.
   */
  included_tax: number | null
}

export interface Amounts {
  /** The amount before tax and discounts. */
  subtotal: number
  discount: number
  tax: number
  total: number
}

/**
 * Returns the SQL for the tax rates that override a region's rate for the row `product`, with the
 * given columns of each `rate`.
 */
export const productRatesSql = (columns: string, regionId: string): string =>
  many(`
    SELECT ${columns} FROM tax_rate rate WHERE rate.region_id = ${regionId} AND rate.id IN (
      SELECT rate_id FROM product_tax_rate WHERE product_id = product.id
      UNION ALL SELECT rate_id FROM product_type_tax_rate WHERE product_type_id = product.type_id)
    ORDER BY rate.id`)

/** Returns the tax to add to a net amount. */
export const taxOnTop = (net: number, rates: number[]): number =>
  sumOf(rates, (rate) => percentOf(net, rate))

/** Returns the tax that a gross amount includes. */
export function taxWithin(gross: number, rates: number[]): number {
  const units = Math.round(sum(rates) * RATE_UNITS)
  return proportion(gross, units, 100 * RATE_UNITS + units)
}

/**
 * Calculates a line's amounts after its discounts. Tax is rounded once for the line, and never for
 * each unit.
 */
export function amountsOf({ listed, includes_tax, rates }: Taxable, cuts: Cut[] = []): Amounts {
  const discount = sumOf(cuts, ({ amount }) => amount)
  if (!includes_tax) {
    const tax = taxOnTop(listed - discount, rates)
    return { subtotal: listed, discount, tax, total: listed - discount + tax }
  }
  const included = taxWithin(listed, rates)
  const subtotal = listed - included
  const isEstimated = cuts.some((cut) => cut.amount && cut.included_tax === null)
  const taxSaved = sumOf(cuts, (cut) => cut.included_tax ?? taxOnTop(cut.amount, rates))
  const tax = isEstimated && discount >= subtotal ? 0 : Math.max(0, included - taxSaved)
  return { subtotal, discount, tax, total: subtotal - discount + tax }
}

/**
 * Calculates the amounts that a page shows for one price, which are the amounts of a line of one
 * unit.
 */
export const taxOfPrice = (
  listed: number,
  includes_tax: boolean,
  rates: { rate?: number | null }[],
): Amounts => amountsOf({ listed, includes_tax, rates: rates.map(({ rate }) => rate ?? 0) })

/**
 * Returns what is left of the listed price after discounts. The result includes tax if the listed
 * price does.
 */
export function listedLeft(taxable: Taxable, cuts: Cut[]): number {
  const { subtotal, discount, total } = amountsOf(taxable, cuts)
  return Math.max(0, taxable.includes_tax ? total : subtotal - discount)
}

/**
 * Builds the discount that takes `off` from a listed price, of which `left` remains after earlier
 * discounts.
 */
export function cutOf({ includes_tax, rates }: Taxable, left: number, off: number): Cut {
  if (!includes_tax) return { amount: off, included_tax: null }
  const included_tax = taxWithin(left, rates) - taxWithin(left - off, rates)
  return { amount: off - included_tax, included_tax }
}
