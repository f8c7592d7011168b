import type { EntityManager } from "typeorm"
import { asSystem } from "../../access/actor"

/** The time zone of a store, or of the marketplace if no store is named. */
export async function timeZoneOf(manager: EntityManager, storeId?: string | null): Promise<string> {
  const [{ zone }] = await asSystem("a time zone is public", () =>
    manager.query(
      `SELECT markethall_time_zone AS zone FROM store WHERE id = $1 OR is_default ORDER BY is_default LIMIT 1`,
      [storeId],
    ),
  )
  return zone
}
