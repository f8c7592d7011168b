import type { EntityManager } from "typeorm"
import { isObject, type JsonObject } from "../../api/support/json"

const STAYS = /^(id|status|prices|profiles?)$|(?<!external)_(id|at)$/

/** Leaves a record its ids, numbers and dates, under a title that has been approved. */
function blank(record: JsonObject, title: unknown): void {
  for (const [name, value] of Object.entries(record)) {
    if (STAYS.test(name) || name === "product" || name === "store") continue
    if (Array.isArray(value)) record[name] = []
    else if (typeof value === "string" || isObject(value)) record[name] = null
  }
  if ("title" in record) record.title = title
}

/** A line leads to its product, which may have been changed since and be waiting for review. */
export async function blankUnapproved(manager: EntityManager, lines: JsonObject[]): Promise<void> {
  const rows: { id: string }[] = await manager.query(
    `SELECT variant.id FROM product_variant variant JOIN product ON product.id = product_id
     WHERE variant.id = ANY($1) AND product.status <> 'published' AND product.store_id IS NOT NULL`,
    [lines.map(({ variant }) => Object(variant).id)],
  )
  const waiting = new Set<unknown>(rows.map(({ id }) => id))
  for (const { variant, title, description } of lines) {
    if (!isObject(variant) || !waiting.has(variant.id)) continue
    blank(variant, description)
    if (isObject(variant.product)) blank(variant.product, title)
  }
}
