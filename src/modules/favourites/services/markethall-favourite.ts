import { BaseService } from "../../../services/support/base-service"
import type { List } from "../lists"

interface ListQuery {
  /** Only the entries for these products or stores. */
  ids?: string | string[]
  limit: number
  offset: number
}

/** Reads and changes a customer's favourites and followed stores. */
export default class MarkethallFavouriteService extends BaseService {
  /** The newest entries come first. */
  async listAndCount(
    { table, column, field }: List,
    customerId: string,
    { ids, limit, offset }: ListQuery,
  ): Promise<[entries: object[], count: number]> {
    const matching = `FROM ${table} WHERE customer_id = $1 AND ($2::text[] IS NULL OR ${column} = ANY($2))`
    const filters = [customerId, ids === undefined ? null : [ids].flat()]
    const [{ count }] = await this.activeManager_.query(`SELECT count(*)::int ${matching}`, filters)
    const entries = await this.activeManager_.query(
      `SELECT ${column} AS ${field}, created_at ${matching} ORDER BY created_at DESC, ${column} LIMIT $3 OFFSET $4`,
      [...filters, limit, offset],
    )
    return [entries, count]
  }

  /** Adds an entry and returns it. An entry that is already in the list stays as it is. */
  add(list: List, customerId: string, id: string): Promise<object> {
    const { table, column, limit, refuseMore } = list
    return this.atomicPhase_(async (manager) => {
      // Without the lock, two requests could both take the list's last place.
      await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`${table}:${customerId}`])
      await manager.query(
        `INSERT INTO ${table} (customer_id, ${column}) SELECT $1::text, $2
         WHERE (SELECT count(*) FROM ${table} WHERE customer_id = $1::text) < $3 ON CONFLICT DO NOTHING`,
        [customerId, id, limit],
      )
      const [[entry]] = await this.listAndCount(list, customerId, { ids: id, limit: 1, offset: 0 })
      if (!entry) throw refuseMore(limit)
      return entry
    })
  }

  /** Does nothing if the entry is not in the list. */
  async remove({ table, column }: List, customerId: string, id: string): Promise<void> {
    await this.activeManager_.query(
      `DELETE FROM ${table} WHERE customer_id = $1 AND ${column} = $2`,
      [customerId, id],
    )
  }
}
