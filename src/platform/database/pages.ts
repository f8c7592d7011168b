import type { EntityManager } from "typeorm"

interface Selection {
  where: string
  order: string
  /** The parameters of `where` and `order`, starting at `$1`. */
  values: unknown[]
  limit: number
  offset: number
}

/**
 * Returns the ids on one page of a table, whose alias is `it`, and the total count. Row-level
 * security applies.
 */
export async function findPage(
  manager: EntityManager,
  table: string,
  { where, order, values, limit, offset }: Selection,
): Promise<{ ids: string[]; count: number }> {
  const source = `FROM "${table}" it WHERE ${where}`
  const paging = `LIMIT $${values.length + 1} OFFSET $${values.length + 2}`
  const [page] = await manager.query(
    `SELECT to_json(ARRAY(SELECT id ${source} ORDER BY ${order} ${paging})) AS ids, (SELECT count(*)::int ${source}) AS count`,
    [...values, limit, offset],
  )
  return page
}
