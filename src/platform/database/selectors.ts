import { And, FindOperator, In, IsNull, Or } from "typeorm"

/**
 * Adds a condition on one column to a selector. Any existing condition on that column must still
 * hold.
 */
export function alsoMatching<T extends object>(
  selector: T,
  column: string,
  condition: FindOperator<unknown>,
): T {
  const asked = (selector as Record<string, unknown>)[column]
  if (asked === undefined) return { ...selector, [column]: condition }
  const earlier = asked instanceof FindOperator ? asked : In([asked].flat())
  return { ...selector, [column]: And(earlier, condition) }
}

/** Matches a column that equals `id` or is null. */
export const orNone = (id: string | null): FindOperator<string> => Or(In([id]), IsNull())

export const idOf = (recordOrId: string | { id: string }): string =>
  typeof recordOrId === "string" ? recordOrId : recordOrId.id
