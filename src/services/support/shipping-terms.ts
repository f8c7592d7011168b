import { LIMITS } from "../../platform/settings/limits"
import type { ShippingTerms } from "../../types/shipping"

/**
 * Whether a shipping option ships to a country. An option that lists countries is unavailable until
 * the cart has a country.
 */
export const shipsTo = ({ countries }: Partial<ShippingTerms>, country?: string | null): boolean =>
  !countries?.length || countries.includes(country?.toLowerCase() ?? "")

/**
 * Returns a shipping option's price. `units` counts the units that the option ships, and `subtotal`
 * covers all of the store's goods in the cart.
 */
export function shippingPrice(
  first: number,
  { further_item_amount, free_above }: Partial<ShippingTerms>,
  { units, subtotal }: { units: number; subtotal: number },
): number {
  if (subtotal >= (free_above ?? Infinity)) return 0
  return Math.min(LIMITS.integer, first + (further_item_amount ?? 0) * Math.max(0, units - 1))
}
