import type { Cart, LineItem } from "@medusajs/medusa"
import { sumOf } from "../../platform/amounts/allocate"

/** Null for the marketplace's own lines. The line must come with its variant's product. */
export const storeIdOf = (line: LineItem): string | null => line.variant?.product?.store_id ?? null

export const hasVendorLines = ({ items }: { items?: LineItem[] }): boolean =>
  items?.some(storeIdOf) ?? false

/** The cart as it would be with one store's lines alone. It must come with its totals. */
export function narrowedTo(storeId: string | null, cart: Cart): Cart {
  if (!hasVendorLines(cart)) return cart
  const items = cart.items.filter((line) => storeIdOf(line) === storeId)
  return Object.assign(Object.create(cart), cart, {
    items,
    subtotal: sumOf(items, (line) => line.subtotal),
    item_tax_total: sumOf(items, (line) => line.tax_total),
  })
}
