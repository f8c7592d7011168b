import type { EntityManager } from "typeorm"

type Row = Record<string, unknown>

const defined = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined))

/** Rows with the same columns go together, so that a column that a row lacks is left alone. */
function byColumns(rows: Row[]): [columns: string[], json: string][] {
  const groups = new Map<string, Row[]>()
  for (const row of rows.map(defined)) {
    const columns = Object.keys(row).sort().join()
    if (!groups.get(columns)?.push(row)) groups.set(columns, [row])
  }
  return [...groups].map(([columns, group]) => [
    columns.split(",").map((name) => `"${name}"`),
    JSON.stringify(group),
  ])
}

export async function insertRows(
  manager: EntityManager,
  table: string,
  rows: Row[],
): Promise<void> {
  for (const [columns, json] of byColumns(rows)) {
    await manager.query(
      `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM jsonb_populate_recordset(NULL::${table}, $1)`,
      [json],
    )
  }
}

/** Each row has the `id` of the one that it changes. */
export async function updateRows(
  manager: EntityManager,
  table: string,
  rows: Row[],
): Promise<void> {
  const ids = rows.map(({ id }) => id)
  for (const [columns, json] of byColumns(rows)) {
    const changes = columns
      .filter((name) => name !== '"id"')
      .map((name) => `${name} = given.${name}`)
    await manager.query(
      `UPDATE ${table} SET ${[...changes, "updated_at = now()"]}
       FROM jsonb_populate_recordset(NULL::${table}, $1) given
       WHERE ${table}.id = given.id AND ${table}.id = ANY($2)`,
      [json, ids],
    )
  }
}
