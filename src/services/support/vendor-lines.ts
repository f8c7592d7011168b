import type { Cart, LineItem } from "@medusajs/medusa"
import { sumOf } from "../../platform/amounts/allocate"

/**
 * Returns a line's store, or null for the marketplace's own line. The line must be loaded with its
 * variant's product.
 */
export const storeIdOf = (line: LineItem): string | null => line.variant?.product?.store_id ?? null

export const hasVendorLines = ({ items }: { items?: LineItem[] }): boolean =>
  items?.some(storeIdOf) ?? false

/**
 * Returns the cart as it would be with only one store's lines. The cart must be loaded with its
 * totals.
 */
export function cartOfStore(storeId: string | null, cart: Cart): Cart {
  if (!hasVendorLines(cart)) return cart
  const items = cart.items.filter((line) => storeIdOf(line) === storeId)
  return Object.assign(Object.create(cart), cart, {
    items,
    subtotal: sumOf(items, (line) => line.subtotal),
    item_tax_total: sumOf(items, (line) => line.tax_total),
  })
}
