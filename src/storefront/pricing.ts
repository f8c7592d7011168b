// Medusa's price selection for a product list, over rows that are loaded already.

interface PriceList {
  status: string
  type: string
  starts_at: string | null
  ends_at: string | null
  includes_tax: boolean
}

export interface PriceRow {
  id: string
  amount: number
  currency_code: string
  region_id: string | null
  min_quantity: number | null
  max_quantity: number | null
  price_list_id: string | null
  /** Null also for a list that has been deleted. */
  price_list: PriceList | null
  /** The customer groups that its list is limited to. */
  group_ids: string[] | null
  /** By its currency or its region. */
  includes_tax: boolean
}

export interface TaxRate {
  rate: number | null
  name: string
  code: string | null
}

export interface PriceContext {
  regionId?: string
  currencyCode?: string
  groupIds: string[]
  /** In ISO 8601, as the lists' dates are. */
  now: string
  /** Only where the region's taxes are automatic. */
  taxRates?: TaxRate[]
}

type Placed = Pick<PriceRow, "id" | "region_id">

/** Of two prices that fit equally, the first counts: a currency's comes before another region's. */
export const byPrecedence = (a: Placed, b: Placed): number =>
  Number(a.region_id !== null) - Number(b.region_id !== null) || (a.id < b.id ? -1 : 1)

function isOffered(
  { price_list_id, price_list: list, group_ids }: PriceRow,
  context: PriceContext,
): boolean {
  if (!price_list_id) return true
  if (list?.status !== "active") return false
  const isRunning =
    (!list.starts_at || list.starts_at <= context.now) &&
    (!list.ends_at || list.ends_at > context.now)
  return isRunning && (!group_ids?.length || group_ids.some((id) => context.groupIds.includes(id)))
}

const includesTax = (price: PriceRow): boolean =>
  price.price_list?.includes_tax || price.includes_tax

function isLower(price: PriceRow, than: PriceRow, taxRate?: number): boolean {
  if (includesTax(price) === includesTax(than)) return price.amount < than.amount
  if (taxRate === undefined) return false
  return includesTax(price)
    ? price.amount < (1 + taxRate) * than.amount
    : (1 + taxRate) * price.amount < than.amount
}

function taxOn(price?: PriceRow, rate?: number): [tax: number | null, total: number | null] {
  if (!price || rate === undefined) return [null, null]
  if (includesTax(price)) return [Math.round((rate * price.amount) / (1 + rate)), price.amount]
  const tax = Math.round(price.amount * rate)
  return [tax, price.amount + tax]
}

/** The fields that pricing sets on a variant. One with no price that fits keeps just its prices. */
export function pricingOf(variant_id: string, rows: PriceRow[], context: PriceContext): object {
  const { regionId, currencyCode, taxRates } = context
  const fits = (price: PriceRow): boolean =>
    price.currency_code === currencyCode || price.region_id === regionId
  const offered = rows.filter((price) => isOffered(price, context)).sort(byPrecedence)
  const shown = currencyCode ? offered.filter(fits) : offered
  if (!shown.length) {
    return { prices: offered.map(({ price_list, group_ids, includes_tax, ...price }) => price) }
  }

  const rate = taxRates?.reduce((sum, each) => sum + (each.rate ?? 0) / 100, 0)
  const candidates = shown.filter(fits)
  const plain = candidates.filter(
    (price) => !price.price_list_id && price.min_quantity === null && price.max_quantity === null,
  )
  const original = plain.findLast(({ region_id }) => region_id === regionId) ?? plain.at(0)
  let lowest: PriceRow | undefined
  for (const price of candidates.filter(({ min_quantity }) => !min_quantity)) {
    if (!lowest || isLower(price, lowest, rate)) lowest = price
  }
  const [original_tax, original_price_incl_tax] = taxOn(original, rate)
  const [calculated_tax, calculated_price_incl_tax] = taxOn(lowest, rate)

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

/** When the next of these prices' lists starts or ends, in milliseconds. */
export const nextPriceChange = (rows: PriceRow[], now: string): number =>
  rows
    .flatMap(({ price_list: list }) => (list ? [list.starts_at, list.ends_at] : []))
    .reduce(
      (next, time) => (time && time > now ? Math.min(next, Date.parse(time)) : next),
      Infinity,
    )
