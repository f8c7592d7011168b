import type { EntityManager } from "typeorm"
import { asSystem } from "../../access/actor"
import { handleCandidates } from "../../platform/text/handles"

const LIVE_ROWS = { product: "product WHERE deleted_at IS NULL", store: "store WHERE true" }

/**
 * Returns the first handle that no row has and that no other open transaction has reserved. An
 * advisory lock reserves the handle until this transaction ends.
 */
export function claimHandle(
  manager: EntityManager,
  table: keyof typeof LIVE_ROWS,
  base: string,
  qualifier?: string,
): Promise<string> {
  const isFree = async (handle: string): Promise<boolean> => {
    const [{ locked }] = await manager.query(
      "SELECT pg_try_advisory_xact_lock(hashtext($1), hashtext($2)) AS locked",
      [table, handle],
    )
    if (!locked) return false
    const rows = await manager.query(`SELECT 1 FROM ${LIVE_ROWS[table]} AND handle = $1`, [handle])
    return rows.length === 0
  }

  return asSystem("handles are unique across stores", async () => {
    if (await isFree(base)) return base
    const similar: { handle: string }[] = await manager.query(
      `SELECT handle FROM ${LIVE_ROWS[table]} AND starts_with(handle, $1)`,
      [base],
    )
    const taken = new Set(similar.map(({ handle }) => handle))
    const candidates = handleCandidates(base, qualifier)
    for (;;) {
      const { value } = candidates.next()
      if (!taken.has(value) && (await isFree(value))) return value
    }
  })
}
