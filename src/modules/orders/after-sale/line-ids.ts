import type { EntityManager } from "typeorm"

/** Gives the id that a line has today. */
export type LineIds = (id: string) => string

const FORMER_IDS = `
  WITH RECURSIVE former AS (
    SELECT original_item_id AS id, id AS current_id FROM line_item WHERE order_id = $1
    UNION SELECT original_item_id, current_id FROM line_item JOIN former USING (id))
  SELECT id, current_id FROM former WHERE id IS NOT NULL`

/** An edit replaces each of an order's lines with a copy, and earlier records still name the original. */
export async function currentLineIds(manager: EntityManager, orderId: string): Promise<LineIds> {
  const rows: { id: string; current_id: string }[] = await manager.query(FORMER_IDS, [orderId])
  return (id) => rows.find((row) => row.id === id)?.current_id ?? id
}
