import type { EntityManager } from "typeorm"

/** Maps a line's former id to its current id. */
export type LineIds = (id: string) => string

const FORMER_IDS = `
  WITH RECURSIVE former AS (
    SELECT original_item_id AS id, id AS current_id FROM line_item WHERE order_id = $1
    UNION SELECT original_item_id, current_id FROM line_item JOIN former USING (id))
  SELECT id, current_id FROM former WHERE id IS NOT NULL`

/**
 * An order edit replaces each of the order's lines with a copy, but earlier records still refer to
 * the original ids.
 */
export async function currentLineIds(manager: EntityManager, orderId: string): Promise<LineIds> {
  const rows: { id: string; current_id: string }[] = await manager.query(FORMER_IDS, [orderId])
  return (id) => rows.find((row) => row.id === id)?.current_id ?? id
}
