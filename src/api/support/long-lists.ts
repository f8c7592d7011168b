import type { EntityManager } from "typeorm"

/** The lists of a record that its author can make as long as they like. */
export interface LongLists {
  /** The column by which their rows name the record. */
  key: string
  tables: string[]
  /** Where the rows are that they bring into an answer. Each source has `key`. */
  counted: string[]
  /** The record's fields that hold them, or are worked out from them. */
  fields: RegExp
}

const PRODUCT_TABLES = ["product_variant", "product_option", "product_tags", "product_images"]

const ofVariants = (table: string): string =>
  `${table} part JOIN product_variant variant ON variant.id = variant_id AND part.deleted_at IS NULL`

/** By entity. */
export const LONG_LISTS: Record<string, LongLists | undefined> = {
  Product: {
    key: "product_id",
    tables: PRODUCT_TABLES,
    counted: [
      ...PRODUCT_TABLES,
      ...["product_option_value", "product_variant_money_amount"].map(ofVariants),
    ],
    fields: /^(variants|options|tags|images)$/,
  },
  Order: {
    key: "order_id",
    tables: ["line_item"],
    // A line brings its variant, its product and its tax line.
    counted: ["line_item, generate_series(1, 4)"],
    fields: /^(items|returnable_items|refundable_amount)$|total$/,
  },
}

/** The ids of the records whose lists come to more than this many rows. */
export async function recordsWithMoreRows(
  manager: EntityManager,
  { key, counted }: LongLists,
  most: number,
): Promise<string[]> {
  const rows = counted.map((source) => `SELECT ${key} AS id FROM ${source}`).join(" UNION ALL ")
  const [{ ids }] = await manager.query(
    `SELECT ARRAY(SELECT id::text FROM (${rows}) part WHERE id IS NOT NULL GROUP BY 1 HAVING count(*) > $1) AS ids`,
    [most],
  )
  return ids
}
