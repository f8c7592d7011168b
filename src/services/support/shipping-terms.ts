import { LIMITS } from "../../platform/settings/limits"
import type { ShippingTerms } from "../../types/shipping"

/** One that names countries waits for the cart to have one. */
export const shipsTo = ({ countries }: Partial<ShippingTerms>, country?: string | null): boolean =>
  !countries?.length || countries.includes(country?.toLowerCase() ?? "")

/** `units` are those that the option ships, and `subtotal` is that of all its store's goods. */
export function shippingPrice(
  first: number,
  { further_item_amount, free_above }: Partial<ShippingTerms>,
  { units, subtotal }: { units: number; subtotal: number },
): number {
  if (subtotal >= (free_above ?? Infinity)) return 0
  return Math.min(LIMITS.integer, first + (further_item_amount ?? 0) * Math.max(0, units - 1))
}
