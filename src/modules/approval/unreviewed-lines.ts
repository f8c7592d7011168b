import type { EntityManager } from "typeorm"
import { isObject, type JsonObject } from "../../api/support/json"

/** The fields that `blank` keeps, because they hold no text that staff wrote. */
const KEPT_FIELDS = /^(id|status|prices|profiles?)$|(?<!external)_(id|at)$/

/**
 * Removes a record's text, lists and nested objects, and gives the record an approved title. Ids,
 * numbers and dates stay.
 */
function blank(record: JsonObject, title: unknown): void {
  for (const [name, value] of Object.entries(record)) {
    if (KEPT_FIELDS.test(name) || name === "product" || name === "store") continue
    if (Array.isArray(value)) record[name] = []
    else if (typeof value === "string" || isObject(value)) record[name] = null
  }
  if ("title" in record) record.title = title
}

/**
 * Blanks the variant and the product of each line item whose product is not published. The product
 * may have been changed since the line was made, and be waiting for review.
 */
export async function blankUnapproved(manager: EntityManager, lines: JsonObject[]): Promise<void> {
  const rows: { id: string }[] = await manager.query(
    `SELECT variant.id FROM product_variant variant JOIN product ON product.id = product_id
     WHERE variant.id = ANY($1) AND product.status <> 'published' AND product.store_id IS NOT NULL`,
    [lines.map(({ variant }) => Object(variant).id)],
  )
  const unapprovedIds = new Set<unknown>(rows.map(({ id }) => id))
  for (const { variant, title, description } of lines) {
    if (!isObject(variant) || !unapprovedIds.has(variant.id)) continue
    blank(variant, description)
    if (isObject(variant.product)) blank(variant.product, title)
  }
}
