// Computes the fields that Medusa's pricing service adds to a product list, from price rows that
// are already loaded.
import {
  byPrecedence,
  includesTax,
  isOffered,
  rateOf,
  selectPrices,
  type Audience,
  type PriceRow,
} from "../../selling/prices"
import { taxOfPrice } from "../../selling/tax"

export interface TaxRate {
  rate: number | null
  name: string
  code: string | null
}

export interface PriceContext extends Audience {
  regionId?: string
  currencyCode?: string
  /** Set only if the region's taxes are automatic. */
  taxRates?: TaxRate[]
}

function taxOn(price?: PriceRow, rates?: TaxRate[]): [tax: number | null, total: number | null] {
  if (!price || !rates) return [null, null]
  const { tax, total } = taxOfPrice(price.amount, includesTax(price), rates)
  return [tax, total]
}

/**
 * The fields that pricing sets on a variant. A variant with no applicable price gets only `prices`.
 */
export function pricingOf(variant_id: string, rows: PriceRow[], context: PriceContext): object {
  const { regionId, currencyCode, taxRates } = context
  const fits = (price: PriceRow): boolean =>
    price.currency_code === currencyCode || price.region_id === regionId
  const offered = rows.filter((price) => isOffered(price, context)).sort(byPrecedence)
  const shown = currencyCode ? offered.filter(fits) : offered
  if (!shown.length) {
    return { prices: offered.map(({ price_list, group_ids, includes_tax, ...price }) => price) }
  }

  const rate = taxRates && rateOf(taxRates)
  const { original, lowest } = selectPrices(shown, { regionId, currencyCode, taxRate: rate })
  const [original_tax, original_price_incl_tax] = taxOn(original, taxRates)
  const [calculated_tax, calculated_price_incl_tax] = taxOn(lowest, taxRates)

  return {
    prices: shown.map(({ group_ids, includes_tax, ...price }) =>
      Object.assign(price, { variant_id }),
    ),
    original_price: original?.amount ?? null,
    calculated_price: lowest?.amount ?? null,
    calculated_price_type: lowest && (lowest.price_list?.type ?? "default"),
    original_price_includes_tax: original ? includesTax(original) : null,
    calculated_price_includes_tax: lowest ? includesTax(lowest) : null,
    original_price_incl_tax,
    calculated_price_incl_tax,
    original_tax,
    calculated_tax,
    tax_rates: taxRates ?? null,
  }
}

/**
 * The next time, in epoch milliseconds, at which the price list of one of these prices starts or
 * ends. Infinity if there is none.
 */
export const nextPriceChange = (rows: PriceRow[], now: string): number =>
  rows
    .flatMap(({ price_list: list }) => (list ? [list.starts_at, list.ends_at] : []))
    .reduce(
      (next, time) => (time && time > now ? Math.min(next, Date.parse(time)) : next),
      Infinity,
    )
