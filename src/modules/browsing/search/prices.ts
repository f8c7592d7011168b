import { type Audience, isOffered, type PriceRow, selectPrices } from "../../../selling/prices"
import type { Bind } from "../../../platform/database/parameters"

// The index stores a list of amounts for each customer group and price scope: first the product's
// lowest price, then each variant's price. The item-by-item minimum of two lists is again a valid
// list, which is how a shopper in several groups gets their prices.

/** The region, or only the currency, that prices are selected for. */
export interface PriceScope {
  /** Unset if the shopper has named only a currency. */
  regionId?: string
  currencyCode: string
  /** The tax rate as a fraction, such as 0.19. */
  taxRate?: number
}

export type IndexedPrices = Record<string, (number | null)[]>

const keyOf = ({ regionId, currencyCode }: PriceScope): string => regionId ?? `any ${currencyCode}`

/** Whether any price is limited to a region, a price list or a range of quantities. */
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
  priceScope: PriceScope,
  audience: Audience,
): ReturnType<typeof selectPrices<PriceRow>>[] =>
  variants.map((prices) =>
    selectPrices(
      prices.filter((price) => isOffered(price, audience)),
      { ...priceScope, quantity: 1 },
    ),
  )

export function indexedPrices(
  variants: PriceRow[][],
  regions: PriceScope[],
  now: string,
): IndexedPrices {
  const rows = variants.flat()
  const currencies = [...new Set(rows.map(({ currency_code }) => currency_code))].map(
    (currencyCode) => ({ currencyCode }),
  )
  const variesByScope = dependOnMoreThanCurrency(variants)
  const groups = new Set(rows.flatMap(({ group_ids }) => group_ids ?? []))
  const indexed: IndexedPrices = {}
  for (const priceScope of variesByScope ? [...regions, ...currencies] : currencies) {
    for (const group of ["", ...groups]) {
      const amounts = pricesAt(variants, priceScope, { groupIds: [group], now }).map(
        ({ lowest }) => lowest?.amount ?? null,
      )
      const given = amounts.filter((amount) => amount !== null)
      const key = `${group} ${variesByScope ? keyOf(priceScope) : priceScope.currencyCode}`.trim()
      if (given.length) indexed[key] = [Math.min(...given), ...amounts]
    }
  }
  return indexed
}

/** SQL for a shopper's list of amounts in a row of the index, as `jsonb`. */
export function amountsSql(priceScope: PriceScope, groupIds: string[], bind: Bind): string {
  const publicAmounts = `coalesce(prices -> ${bind(priceScope.currencyCode)}::text, prices -> ${bind(keyOf(priceScope))}::text)`
  if (!groupIds.length) return publicAmounts
  const keys = `${bind(groupIds.map((id) => `${id} ${keyOf(priceScope)}`))}::text[]`
  return `CASE WHEN NOT prices ?| ${keys} THEN ${publicAmounts} ELSE (
    SELECT jsonb_agg(amount ORDER BY place) FROM (
      SELECT place, min(amount::int) AS amount FROM unnest(${keys}) key,
        jsonb_array_elements_text(prices -> key) WITH ORDINALITY each (amount, place) GROUP BY place) lowest) END`
}

/** SQL for the lowest price that the shopper can pay for the product whose id is in `idColumn`. */
export const lowestPriceSql = (
  idColumn: string,
  ...shopper: Parameters<typeof amountsSql>
): string =>
  `(SELECT (${amountsSql(...shopper)} ->> 0)::int FROM product_search WHERE product_id = ${idColumn} COLLATE "C")`
