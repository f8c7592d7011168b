import { LIMITS } from "../../platform/settings/limits"
import type { ShippingTerms, WeightBand } from "../../types/shipping"

/**
 * Whether a shipping option ships to a country. An option that lists countries is unavailable until
 * the cart has a country.
 */
export const shipsTo = ({ countries }: Partial<ShippingTerms>, country?: string | null): boolean =>
  !countries?.length || countries.includes(country?.toLowerCase() ?? "")

type Weighed = { weight?: number | null } | null | undefined

/** The grams of one unit. A variant with no weight has its product's, or else weighs nothing. */
export const unitWeight = (variant: Weighed, product: Weighed): number =>
  Number(variant?.weight) || Number(product?.weight) || 0

/** The SQL for `unitWeight`, over the rows `variant` and `product`. */
export const UNIT_WEIGHT_SQL = "coalesce(nullif(variant.weight, 0), product.weight, 0)::float8"

/** The band of a parcel of `weight` grams. Undefined if the option has no band for that weight. */
export function bandFor(
  { weight_bands }: Partial<ShippingTerms>,
  weight: number,
): WeightBand | undefined {
  // A sum of decimal weights can be a tiny fraction above its true value.
  const grams = Number(weight.toFixed(3))
  return weight_bands?.find(({ max_weight }) => grams <= (max_weight ?? Infinity))
}

/** Whether a parcel of `weight` grams is above an option's last band. */
export const isTooHeavy = (terms: Partial<ShippingTerms>, weight: number): boolean =>
  Boolean(terms.weight_bands) && !bandFor(terms, weight)

/**
 * Returns a shipping option's price. `units` and `weight` are of the goods that the option ships,
 * and `subtotal` covers all of the store's goods in the cart.
 */
export function shippingPrice(
  first: number,
  terms: Partial<ShippingTerms>,
  { units, weight, subtotal }: { units: number; weight: number; subtotal: number },
): number {
  if (subtotal >= (terms.free_above ?? Infinity)) return 0
  const further = (terms.further_item_amount ?? 0) * Math.max(0, units - 1)
  return bandFor(terms, weight)?.amount ?? Math.min(LIMITS.integer, first + further)
}
