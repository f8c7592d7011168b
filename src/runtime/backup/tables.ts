// Dumps and loads tables. The embedded PostgreSQL has no pg_dump, so the migrations create the
// schema, and COPY moves the rows.
import fs from "node:fs"
import path from "node:path"
import { pipeline } from "node:stream/promises"
import { escapeIdentifier as quoted, type Client } from "pg"
import { from as copyFrom, to as copyTo } from "pg-copy-streams"

export interface Table {
  name: string
  columns: { name: string; type: string }[]
}

export interface Contents {
  migrations: string[]
  tables: Table[]
  sequences: { name: string; value: string }[]
}

const OWN = "relnamespace = 'public'::regnamespace AND pg_has_role(relowner, 'USAGE')"

const TABLES = `
  SELECT relname AS name, json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
  FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  WHERE relkind = 'r' AND ${OWN} GROUP BY relname ORDER BY relname`

const SEQUENCES = `
  SELECT sequencename AS name, last_value AS value FROM pg_sequences WHERE schemaname = 'public' AND last_value IS NOT NULL`

const FOREIGN_KEYS = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
  FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace`

const columnsOf = ({ columns }: Table): string => columns.map(({ name }) => quoted(name)).join(", ")

/** Writes every table's rows into the folder, from one consistent snapshot. */
export async function dumpTables(client: Client, folder: string): Promise<Contents> {
  await client.query(
    "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL statement_timeout = 0",
  )
  const { rows: tables } = await client.query<Table>(TABLES)
  for (const [index, table] of tables.entries()) {
    const rows = client.query(
      copyTo(`COPY (SELECT ${columnsOf(table)} FROM ${quoted(table.name)}) TO STDOUT`),
    )
    await pipeline(rows, fs.createWriteStream(path.join(folder, String(index))))
  }
  const migrations = (await client.query("SELECT name FROM migrations")).rows.map(
    ({ name }) => name,
  )
  const { rows: sequences } = await client.query(SEQUENCES)
  await client.query("COMMIT")
  return { migrations, tables, sequences }
}

/**
 * Creates the tables and columns that no migration created, such as a plugin's, without keys or
 * defaults. Returns their names.
 */
async function addMissing(client: Client, tables: Table[]): Promise<string[]> {
  const { rows: present } = await client.query<Table>(TABLES)
  const added: string[] = []
  for (const { name, columns } of tables) {
    const known = present.find((table) => table.name === name)
    const missing = columns.filter(
      (column) => !known?.columns.some((each) => each.name === column.name),
    )
    if (!known) await client.query(`CREATE TABLE ${quoted(name)} ()`)
    for (const column of missing) {
      const [{ type }] = (await client.query("SELECT to_regtype($1) AS type", [column.type])).rows
      await client.query(
        `ALTER TABLE ${quoted(name)} ADD ${quoted(column.name)} ${type ? column.type : "text"}`,
      )
    }
    added.push(...(known ? missing.map((column) => `${name}.${column.name}`) : [name]))
  }
  return added
}

/**
 * Loads the rows into a freshly migrated schema, inside the caller's transaction. Returns the
 * tables and columns that had to be added.
 */
export async function loadTables(
  client: Client,
  folder: string,
  { tables, sequences }: Contents,
): Promise<string[]> {
  const added = await addMissing(client, tables)
  const { rows: keys } = await client.query(FOREIGN_KEYS)
  for (const { drop } of keys) await client.query(drop)
  for (const [index, table] of tables.entries()) {
    const name = quoted(table.name)
    await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; TRUNCATE ${name}`)
    const rows = client.query(copyFrom(`COPY ${name} (${columnsOf(table)}) FROM STDIN`))
    await pipeline(fs.createReadStream(path.join(folder, String(index))), rows)
    await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`)
  }
  for (const { add } of keys) await client.query(add)
  for (const { name, value } of sequences)
    await client.query("SELECT setval(to_regclass($1), $2)", [quoted(name), value])
  // This table's rows hold transaction ids, which mean nothing in another database.
  await client.query("TRUNCATE catalogue_change")
  return added
}
