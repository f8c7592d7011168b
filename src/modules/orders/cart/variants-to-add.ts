import type { LineItem } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { many } from "../../../platform/database/json-sql"
import { availableStockSql } from "../../../selling/stock"
import { refusal } from "./refusals"

/** What it takes to add each of the variants in `$1` to the cart `$2`. */
const VARIANTS_TO_ADD = `
  SELECT "variant".id, ${availableStockSql("variant")} AS stock,
    deleted_at IS NOT NULL AS is_deleted,
    EXISTS (SELECT 1 FROM cart WHERE id = $2 AND sales_channel_id IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM product_sales_channel link JOIN sales_channel channel ON channel.id = link.sales_channel_id
      WHERE product_id = variant.product_id AND channel.id = cart.sales_channel_id AND channel.deleted_at IS NULL)) AS is_outside,
    ${many(`
      SELECT id, metadata, quantity FROM line_item
      WHERE cart_id = $2 AND variant_id = variant.id AND should_merge`)} AS present
  FROM product_variant variant WHERE id = ANY($1)`

export interface VariantToAdd {
  id: string
  /** Null where it can be sold whatever the stock. */
  stock: number | null
  is_deleted: boolean
  is_outside: boolean
  present: Pick<LineItem, "id" | "metadata" | "quantity">[]
}

export const variantsToAdd = (
  manager: EntityManager,
  cartId: string,
  lines: LineItem[],
): Promise<VariantToAdd[]> =>
  manager.query(VARIANTS_TO_ADD, [lines.map(({ variant_id }) => variant_id), cartId])

export function assertInChannel(outside: LineItem[]): void {
  if (!outside.length) return
  throw refusal("product_not_in_sales_channel", {
    titles: outside.map(({ title }) => title).join(" - "),
  })
}
