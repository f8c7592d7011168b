import type { EntityManager } from "typeorm"
import { grouped } from "../grouped"

type Row = Record<string, unknown>

const defined = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined))

/** Rows with the same columns go together, so that a column that a row lacks is left alone. */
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

/** Each row has the `id` of the one that it changes. With a join, some plans would take the square of their number. */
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
