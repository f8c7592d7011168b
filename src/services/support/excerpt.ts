import type { EntityManager } from "typeorm"
import { many } from "../../platform/database/json-sql"
import type { Excerpt } from "../../types/overview"

/** How many rows the overview shows of a list that no other page has. */
export const TO_DO_LENGTH = 50

/** The first rows of an ordered query, and how many it has. */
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
