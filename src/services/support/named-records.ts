import type { EntityManager } from "typeorm"
import { actingStoreId } from "../../access/actor"
import { findPage } from "../../platform/database/pages"

export interface NameSearch {
  q?: string
  /** The default store's id finds the marketplace's own records. Staff always get their own store's. */
  store_id?: string
  limit: number
  offset: number
}

/** One page of a store's records whose name contains `q`, newest first. */
export const findByName = (
  manager: EntityManager,
  { table, column }: { table: string; column: string },
  { q = "", store_id, limit, offset }: NameSearch,
): ReturnType<typeof findPage> =>
  findPage(manager, table, {
    where: `deleted_at IS NULL AND strpos(upper(${column}), upper($2)) > 0
      AND ($1::text IS NULL OR coalesce(store_id, (SELECT id FROM store WHERE is_default)) = $1)`,
    order: "created_at DESC, id",
    values: [actingStoreId() ?? store_id ?? null, q],
    limit,
    offset,
  })
