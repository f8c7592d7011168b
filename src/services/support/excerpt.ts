import type { EntityManager } from "typeorm"
import { many } from "../../platform/database/json-sql"
import type { Excerpt } from "../../types/overview"

/** How many rows the overview shows of a list that has no page of its own. */
export const TO_DO_LENGTH = 50

/** Returns the first rows of an ordered query, and the query's total count. */
export async function excerptOf<T>(
  manager: EntityManager,
  query: string,
  values: unknown[] = [],
  length = TO_DO_LENGTH,
): Promise<Excerpt<T>> {
  const [excerpt] = await manager.query(
    `SELECT (SELECT count(*)::int FROM (${query}) whole) AS count,
       ${many(`${query} LIMIT ${length}`)} AS items`,
    values,
  )
  return excerpt
}
