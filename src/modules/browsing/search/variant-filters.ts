// The filters that one and the same variant has to pass. The rule is in TypeScript for the cards,
// and in SQL for the index.
import type { Bind } from "../../../platform/database/parameters"
import { LIMITS } from "../../../platform/settings/limits"

export interface VariantFilters {
  price_min?: number
  price_max?: number
  in_stock?: boolean
}

export const filtersByPrice = ({ price_min, price_max }: VariantFilters): boolean =>
  (price_min ?? price_max) !== undefined

export const passes = (
  { amount, isInStock }: { amount: number; isInStock: boolean },
  { price_min, price_max, in_stock }: VariantFilters,
): boolean =>
  amount >= (price_min ?? 0) && amount <= (price_max ?? Infinity) && (isInStock || !in_stock)

// A list of amounts has the lowest price first, and then each variant's price. `sold_out_variants`
// has the indexes of the sold-out variants in that list.

/** SQL for the lowest price among the variants that pass. The result is null if none passes. */
export function lowestPassingSql(filters: VariantFilters, amounts: string, bind: Bind): string {
  const { price_min, price_max, in_stock } = filters
  const ofProduct = `(${amounts} ->> 0)::int`
  if (!filtersByPrice(filters) && !in_stock) return ofProduct
  const ofPassing = `(
    SELECT min(amount::int) FROM jsonb_array_elements_text(${amounts}) WITH ORDINALITY offer (amount, place)
    WHERE place > 1 AND amount::int BETWEEN ${bind(price_min ?? 0)} AND ${bind(price_max ?? LIMITS.integer)}
      ${in_stock ? "AND place - 1 <> ALL (sold_out_variants)" : ""})`
  return filtersByPrice(filters)
    ? ofPassing
    : `CASE WHEN sold_out_variants = '{}' THEN ${ofProduct} ELSE ${ofPassing} END`
}

/** The SQL condition that a variant passes. Only a partly sold-out product needs the subquery. */
export function hasPassingSql(
  filters: VariantFilters,
  amounts: () => string,
  bind: Bind,
): string | undefined {
  const { price_min, price_max, in_stock } = filters
  if (!filtersByPrice(filters)) return in_stock ? "in_stock" : undefined
  const range = `$[*] ? (@ >= ${price_min ?? 0} && @ <= ${price_max ?? LIMITS.integer})`
  const hasPrice = `${amounts()} @? ${bind(range)}::jsonpath`
  if (!in_stock) return hasPrice
  return `in_stock AND ${hasPrice}
    AND (sold_out_variants = '{}' OR ${lowestPassingSql(filters, amounts(), bind)} IS NOT NULL)`
}
