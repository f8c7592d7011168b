import type { EntityManager } from "typeorm"
import { grouped } from "../grouped"

type Row = Record<string, unknown>

const defined = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined))

/** Groups rows by their set of columns, so that no statement writes a column that a row lacks. */
function byColumns(rows: Row[]): [columns: string[], rows: Row[]][] {
  const groups = grouped(rows.map(defined), (row) => Object.keys(row).sort().join())
  return [...groups].map(([columns, group]) => [
    columns.split(",").map((name) => `"${name}"`),
    group,
  ])
}

export async function insertRows(
  manager: EntityManager,
  table: string,
  rows: Row[],
): Promise<void> {
  for (const [columns, group] of byColumns(rows)) {
    await manager.query(
      `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM jsonb_populate_recordset(NULL::${table}, $1)`,
      [JSON.stringify(group)],
    )
  }
}

/**
 * Updates many rows, each identified by its `id`. The new values are looked up in a JSON object,
 * because some query plans for a join would take quadratic time.
 */
export async function updateRows(
  manager: EntityManager,
  table: string,
  rows: Row[],
): Promise<void> {
  for (const [columns, group] of byColumns(rows)) {
    const changed = columns.filter((name) => name !== '"id"')
    await manager.query(
      `UPDATE ${table} SET (${[...changed, "updated_at"]}) = (
         SELECT ${[...changed, "now()"]} FROM jsonb_populate_record(NULL::${table}, $1::jsonb -> ${table}.id))
       WHERE id = ANY($2)`,
      [
        JSON.stringify(Object.fromEntries(group.map((row) => [row.id, row]))),
        group.map(({ id }) => id),
      ],
    )
  }
}
