import { type FindOperator, Raw } from "typeorm"

/**
 * Adds a value to the parameters of the statement that is being built, and returns its placeholder.
 */
export type Bind = (value: unknown) => string

export function parameters(): [values: unknown[], bind: Bind] {
  const values: unknown[] = []
  return [values, (value) => `$${values.push(value)}`]
}

/**
 * Builds a raw condition with bound parameters for a TypeORM selector. `name` prefixes the
 * parameters, so that they do not collide with those of other conditions.
 */
export function rawSql(
  name: string,
  write: (column: string, bind: Bind) => string,
): FindOperator<unknown> {
  const named: Record<string, unknown> = {}
  const sql = write("\0", (value) => {
    const key = `${name}${Object.keys(named).length}`
    named[key] = value
    return `:${key}`
  })
  return Raw((column) => sql.replaceAll("\0", column), named)
}

/**
 * Hides a parameter's value from the planner. A plan for one short list looks cheaper than the
 * generic plan, so PostgreSQL would otherwise plan a prepared statement anew on every run.
 */
export const opaque = (parameter: string): string => `(SELECT ${parameter})`
