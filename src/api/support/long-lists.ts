import type { EntityManager } from "typeorm"

/** The child lists of a record that have no limit on their length, such as a product's variants. */
export interface LongLists {
  /** The foreign key from the child rows to the record. */
  key: string
  tables: string[]
  /**
   * SQL sources with one row for each row that the lists add to an answer. Each source has the
   * column `key`.
   */
  counted: string[]
  /** Matches the record's fields that hold the lists or are computed from them. */
  fields: RegExp
}

const PRODUCT_TABLES = ["product_variant", "product_option", "product_tags", "product_images"]

const ofVariants = (table: string): string =>
  `${table} part JOIN product_variant variant ON variant.id = variant_id AND part.deleted_at IS NULL`

/** The long lists of each entity. */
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
    // Each line counts four times, because it brings its variant, its product and its tax line.
    counted: ["line_item, generate_series(1, 4)"],
    fields: /^(items|returnable_items|refundable_amount)$|total$/,
  },
}

/** Returns the ids of the records whose lists have more than `maxRows` rows in total. */
export async function recordsWithMoreRows(
  manager: EntityManager,
  { key, counted }: LongLists,
  maxRows: number,
): Promise<string[]> {
  const rows = counted.map((source) => `SELECT ${key} AS id FROM ${source}`).join(" UNION ALL ")
  const [{ ids }] = await manager.query(
    `SELECT ARRAY(SELECT id::text FROM (${rows}) part WHERE id IS NOT NULL GROUP BY 1 HAVING count(*) > $1) AS ids`,
    [maxRows],
  )
  return ids
}
