// A page that is too large is read again without its oversized fields. Those fields must not leave
// the database, whoever wrote the statement. So the statement is rewritten, with a common table
// expression that shadows each table and replaces the oversized values.
import { escapeIdentifier, escapeLiteral } from "pg"
import type { EntityManager } from "typeorm"

/** What one attempt at a read leaves out. */
export interface Omission {
  /** A field with more bytes than this is replaced by a placeholder. */
  fieldBytes: number
  /**
   * The records that are read without their child rows: the child tables, their foreign key, and
   * the records' ids.
   */
  lists?: { tables: string[]; key: string; ids: string[] }
}

/**
 * An exported file or a printed page shows this placeholder. A JSON answer leaves the field out.
 */
const OMITTED_TEXT = "[Too large to show]"
const OMITTED_KEY = "markethall_omitted"

export const isOmitted = (value: unknown): boolean =>
  value === OMITTED_TEXT || Object(value)[OMITTED_KEY] === true

/** Returns the placeholder for an omitted text or an omitted free-form JSON field. */
export const placeholderFor = (value: unknown): unknown =>
  typeof value === "string" ? OMITTED_TEXT : { [OMITTED_KEY]: true }

interface Column {
  name: string
  /**
   * Null for a column that no user fills in: ids, numbers, and the JSON that Markethall writes for
   * itself.
   */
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

/** Loads the columns of every entity's table. Call this at start-up, after the migrations. */
export async function loadOmittableColumns(manager: EntityManager): Promise<void> {
  const names = manager.connection.entityMetadatas.map(({ tableName }) => tableName)
  for (const { relname, columns } of await manager.query(COLUMNS, [names]))
    tables.set(relname, columns)
}

function valueOf({ name, kind }: Column, fieldBytes: number): string {
  const column = escapeIdentifier(name)
  if (!kind) return column
  const text = kind === "text" ? column : `${column}::text`
  const placeholder = kind === "text" ? OMITTED_TEXT : `{"${OMITTED_KEY}": true}`
  return `CASE WHEN octet_length(${text}) > ${fieldBytes} THEN '${placeholder}' ELSE ${column} END AS ${column}`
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

/** Rewrites a SELECT so that the database returns placeholders for the oversized fields. */
export function rewriteWithOmission(statement: string, omission: Omission): string {
  const shadows = [...new Set(statement.match(/\w+/g))].flatMap((word) => shadowOf(word, omission))
  // A common table expression has no primary key, and a GROUP BY may rely on the table's.
  if (!shadows.length || !/^\s*(SELECT|WITH)\b/i.test(statement) || /\bGROUP BY\b/i.test(statement))
    return statement
  const unqualified = statement.replaceAll('"public".', "").replace(/;\s*$/, "")
  return `WITH ${shadows} SELECT * FROM (${unqualified}\n) whole`
}
