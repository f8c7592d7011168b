import { type Audience, isOffered, type PriceRow, selectPrices } from "../../../selling/prices"
import type { Bind } from "../../../platform/database/parameters"

// A product's prices in the index: for each place, the lowest and then each variant's. The lowest of two
// such lists, item by item, is again one, which is how a shopper in several groups gets theirs.

export interface Place {
  /** Unset where the shopper has named only a currency. */
  regionId?: string
  currencyCode: string
  /** As a fraction. */
  taxRate?: number
}

export type IndexedPrices = Record<string, (number | null)[]>

const keyOf = ({ regionId, currencyCode }: Place): string => regionId ?? `any ${currencyCode}`

/** Whether the prices depend on more than the currency. */
export const dependOnMoreThanCurrency = (variants: PriceRow[][]): boolean =>
  variants
    .flat()
    .some(
      (price) =>
        (price.region_id ?? price.price_list_id ?? price.min_quantity ?? price.max_quantity) !==
        null,
    )

/** What one unit of each variant costs, as the quote would price it. */
export const pricesAt = (
  variants: PriceRow[][],
  place: Place,
  audience: Audience,
): ReturnType<typeof selectPrices<PriceRow>>[] =>
  variants.map((prices) =>
    selectPrices(
      prices.filter((price) => isOffered(price, audience)),
      { ...place, quantity: 1 },
    ),
  )

export function indexedPrices(
  variants: PriceRow[][],
  regions: Place[],
  now: string,
): IndexedPrices {
  const rows = variants.flat()
  const currencies = [...new Set(rows.map(({ currency_code }) => currency_code))].map(
    (currencyCode) => ({ currencyCode }),
  )
  const variesByPlace = dependOnMoreThanCurrency(variants)
  const groups = new Set(rows.flatMap(({ group_ids }) => group_ids ?? []))
  const indexed: IndexedPrices = {}
  for (const place of variesByPlace ? [...regions, ...currencies] : currencies) {
    for (const group of ["", ...groups]) {
      const amounts = pricesAt(variants, place, { groupIds: [group], now }).map(
        ({ lowest }) => lowest?.amount ?? null,
      )
      const given = amounts.filter((amount) => amount !== null)
      const key = `${group} ${variesByPlace ? keyOf(place) : place.currencyCode}`.trim()
      if (given.length) indexed[key] = [Math.min(...given), ...amounts]
    }
  }
  return indexed
}

/** SQL for a shopper's list of amounts in a row of the index, as `jsonb`. */
export function amountsSql(place: Place, groupIds: string[], bind: Bind): string {
  const open = `coalesce(prices -> ${bind(place.currencyCode)}::text, prices -> ${bind(keyOf(place))}::text)`
  if (!groupIds.length) return open
  const keys = `${bind(groupIds.map((id) => `${id} ${keyOf(place)}`))}::text[]`
  return `CASE WHEN NOT prices ?| ${keys} THEN ${open} ELSE (
    SELECT jsonb_agg(amount ORDER BY place) FROM (
      SELECT place, min(amount::int) AS amount FROM unnest(${keys}) key,
        jsonb_array_elements_text(prices -> key) WITH ORDINALITY each (amount, place) GROUP BY place) lowest) END`
}

/** SQL for what the shopper pays at least for the product whose id is in this column. */
export const lowestPrice = (idColumn: string, ...shopper: Parameters<typeof amountsSql>): string =>
  `(SELECT (${amountsSql(...shopper)} ->> 0)::int FROM product_search WHERE product_id = ${idColumn} COLLATE "C")`
