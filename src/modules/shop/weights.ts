import { sumOf } from "../../platform/amounts/allocate"
import { isTooHeavy, unitWeight } from "../../services/support/shipping-terms"
import type { PublicProduct } from "../../types/storefront-catalogue"
import type { Item } from "./client/records"
import { readShipping } from "./screens/shipping"
import type { Shop } from "./web/shop"

/** The grams of a product's lightest variant. */
export const lightestWeight = (product: PublicProduct): number =>
  Math.min(...product.variants.map((variant) => unitWeight(variant, product)))

/** Whether lines of one shipping profile are above the last band of an option to the shopper's country. */
export async function areTooHeavy(shop: Shop, items: Item[]): Promise<boolean> {
  const weight = sumOf(
    items,
    ({ variant, quantity }) => quantity * unitWeight(variant, variant?.product),
  )
  const product = items[0].variant?.product
  if (!weight || !product) return false
  return (await readShipping(shop, product)).some((option) => isTooHeavy(option, weight))
}
