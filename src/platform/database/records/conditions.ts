import { type EntityMetadata, FindOperator } from "typeorm"
import type { Bind } from "../parameters"

const isScalar = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value)

function conditionOf(column: string, value: unknown, bind: Bind): string | undefined {
  if (isScalar(value)) return `${column} = ${bind(value)}`
  if (!(value instanceof FindOperator)) return undefined
  if (value.type === "isNull") return `${column} IS NULL`
  if (value.type === "equal")
    return isScalar(value.value) ? conditionOf(column, value.value, bind) : undefined
  if (value.type === "in") {
    if (
      !Array.isArray(value.value) ||
      !value.value.every((each) => each === null || isScalar(each))
    )
      return undefined
    // PostgreSQL reuses the plan of an equality, but plans `= ANY` again each time.
    if (value.value.length === 1) return `${column} = ${bind(value.value[0])}`
    return `${column} = ANY(${bind(value.value)})`
  }
  if (value.type === "or" && Array.isArray(value.value)) {
    const each = value.value.map((other) => conditionOf(column, other, bind))
    return each.every(Boolean) ? `(${each.join(" OR ")})` : undefined
  }
  const inner = value.type === "not" && conditionOf(column, value.child ?? value.value, bind)
  return inner ? `NOT (${inner})` : undefined
}

export const isOwnColumn = (entity: EntityMetadata, name: string): boolean =>
  entity.columns.some(
    ({ propertyName, databaseName, isVirtual }) =>
      propertyName === name && databaseName === name && !isVirtual,
  )

/**
 * Translates a TypeORM `where` into SQL conditions on the alias `it`. Returns undefined unless
 * every condition is a simple one on a column of the entity itself.
 */
export function conditionsOf(
  entity: EntityMetadata,
  where: object,
  bind: Bind,
): string[] | undefined {
  if (Array.isArray(where)) return undefined
  const conditions: string[] = []
  for (const [name, value] of Object.entries(where)) {
    // TypeORM also ignores undefined values.
    if (value === undefined) continue
    const isPlain =
      isOwnColumn(entity, name) && !entity.findColumnWithPropertyName(name)?.transformer
    const condition = isPlain && conditionOf(`it."${name}"`, value, bind)
    if (!condition) return undefined
    conditions.push(condition)
  }
  return conditions
}
