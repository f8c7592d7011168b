// The rule for how many units of a variant can be sold.
import type { ProductVariant } from "@medusajs/medusa"

type Stocked = Pick<ProductVariant, "manage_inventory" | "allow_backorder" | "inventory_quantity">

/** Returns Infinity for a variant that is sold regardless of its stock. */
export const availableStock = (variant: Stocked): number =>
  variant.manage_inventory && !variant.allow_backorder
    ? Math.max(0, variant.inventory_quantity)
    : Infinity

/** The SQL for `availableStock`, over the row `variant`, with NULL in place of Infinity. */
export const availableStockSql = (variant: string): string =>
  `CASE WHEN ${variant}.manage_inventory AND NOT ${variant}.allow_backorder THEN greatest(0, ${variant}.inventory_quantity) END`

export const isInStockSql = (variant: string): string =>
  `coalesce(${availableStockSql(variant)} > 0, true)`

/**
 * Shoppers are shown a stock of up to this many units. The trigger on `product_variant` has this
 * number too, for the cache tags of stock.
 */
export const LOW_STOCK = 5
