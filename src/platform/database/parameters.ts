import { type FindOperator, Raw } from "typeorm"

/** Makes a value a parameter of the statement that is being written, and returns its placeholder. */
export type Bind = (value: unknown) => string

export function parameters(): [values: unknown[], bind: Bind] {
  const values: unknown[] = []
  return [values, (value) => `$${values.push(value)}`]
}

/** The same for a condition in one of TypeORM's selectors. `name` keeps its parameters apart from others'. */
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
