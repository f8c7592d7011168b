// A page that is too large is read again without its oversized fields. They have to stay in the database,
// whoever wrote the statement, so each table that it names is shadowed by a common table expression.
import { escapeIdentifier, escapeLiteral } from "pg"
import type { EntityManager } from "typeorm"

/** What one attempt leaves out. */
export interface Omission {
  /** The most that one field may have. */
  fieldBytes: number
  /** The records that are read without their lists: the lists' tables, and the key by which those name them. */
  lists?: { tables: string[]; key: string; ids: string[] }
}

/** A file or a printed page shows this. In JSON the field is taken out. */
const OMITTED_TEXT = "[Too large to show]"
const OMITTED_KEY = "markethall_omitted"

export const isOmitted = (value: unknown): boolean =>
  value === OMITTED_TEXT || Object(value)[OMITTED_KEY] === true

/** What stands in for a text, or for a free-form field. */
export const placeholderFor = (value: unknown): unknown =>
  typeof value === "string" ? OMITTED_TEXT : { [OMITTED_KEY]: true }

interface Column {
  name: string
  /** Null for one that nobody types: ids, numbers, and the JSON that Markethall writes for itself. */
  kind: "text" | "json" | null
}

const COLUMNS = `
  SELECT relname, json_agg(json_build_object('name', attname, 'kind', CASE
      WHEN typname IN ('text', 'varchar') AND (attname !~ '(^|_)id$' OR attname = 'external_id') THEN 'text'
      WHEN typname = 'jsonb' AND attname ~ '^(metadata|data|context|result|shipping_data|custom_fields)$' THEN 'json'
    END) ORDER BY attnum) AS columns
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid JOIN pg_type ON pg_type.oid = atttypid
  WHERE relnamespace = 'public'::regnamespace AND relname = ANY($1) AND attnum > 0 GROUP BY relname`

const tables = new Map<string, Column[]>()

/** At the start, once the database has been migrated. */
export async function loadOmittableColumns(manager: EntityManager): Promise<void> {
  const names = manager.connection.entityMetadatas.map(({ tableName }) => tableName)
  for (const { relname, columns } of await manager.query(COLUMNS, [names]))
    tables.set(relname, columns)
}

function valueOf({ name, kind }: Column, fieldBytes: number): string {
  const column = escapeIdentifier(name)
  if (!kind) return column
  const [text, instead] =
    kind === "text" ? [column, OMITTED_TEXT] : [`${column}::text`, `{"${OMITTED_KEY}": true}`]
  return `CASE WHEN octet_length(${text}) > ${fieldBytes} THEN '${instead}' ELSE ${column} END AS ${column}`
}

function shadowOf(table: string, { fieldBytes, lists }: Omission): string[] {
  const columns = tables.get(table) ?? []
  const losesRows = lists?.ids.length && lists.tables.includes(table)
  if (!losesRows && !columns.some(({ kind }) => kind)) return []
  const name = escapeIdentifier(table)
  const where = losesRows
    ? `WHERE (${lists.key} IN (${lists.ids.map(escapeLiteral)})) IS NOT TRUE`
    : ""
  const values = columns.map((column) => valueOf(column, fieldBytes))
  return [`${name} AS NOT MATERIALIZED (SELECT ${values} FROM public.${name} ${where})`]
}

export const isWrite = (statement: string): boolean =>
  /\b(INSERT\s+INTO|DELETE\s+FROM|UPDATE\s[^]*\bSET)\b/i.test(statement)

export function omitting(statement: string, omission: Omission): string {
  const shadows = [...new Set(statement.match(/\w+/g))].flatMap((word) => shadowOf(word, omission))
  // A shadow has no primary key, which a GROUP BY may rely on.
  if (!shadows.length || !/^\s*(SELECT|WITH)\b/i.test(statement) || /\bGROUP BY\b/i.test(statement))
    return statement
  const unqualified = statement.replaceAll('"public".', "").replace(/;\s*$/, "")
  return `WITH ${shadows} SELECT * FROM (${unqualified}\n) whole`
}
