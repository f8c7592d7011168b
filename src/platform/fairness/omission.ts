// A page that is too large is read again without its oversized fields. They have to stay in the database,
// whoever wrote the statement, so each table that it names is shadowed by a common table expression.
import { escapeIdentifier, escapeLiteral } from "pg"
import type { EntityManager } from "typeorm"

/** What one attempt leaves out. */
export interface Omission {
  /** The most that one field may have. */
  fieldBytes: number
  /** The products that are read without their `PRODUCT_LISTS`. */
  productIds: string[]
}

/** A file or a printed page shows this. In JSON the field is taken out. */
const OMITTED_TEXT = "[Too large to show]"
const OMITTED_KEY = "markethall_omitted"

export const isOmitted = (value: unknown): boolean =>
  value === OMITTED_TEXT || Object(value)[OMITTED_KEY] === true

/** The table behind each list of a product. */
export const PRODUCT_LISTS = {
  variants: "product_variant",
  options: "product_option",
  tags: "product_tags",
  images: "product_images",
}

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

function shadowOf(table: string, { fieldBytes, productIds }: Omission): string[] {
  const columns = tables.get(table) ?? []
  const losesRows = productIds.length > 0 && Object.values(PRODUCT_LISTS).includes(table)
  if (!losesRows && !columns.some(({ kind }) => kind)) return []
  const name = escapeIdentifier(table)
  const where = losesRows ? `WHERE product_id NOT IN (${productIds.map(escapeLiteral)})` : ""
  const values = columns.map((column) => valueOf(column, fieldBytes))
  return [`${name} AS NOT MATERIALIZED (SELECT ${values} FROM public.${name} ${where})`]
}

export const isWrite = (statement: string): boolean =>
  /\b(INSERT\s+INTO|DELETE\s+FROM|UPDATE\s[^]*\bSET)\b/i.test(statement)

export function omitting(statement: string, omission: Omission): string {
  const shadows = [...new Set(statement.match(/\w+/g))].flatMap((word) => shadowOf(word, omission))
  if (!shadows.length || !/^\s*(SELECT|WITH)\b/i.test(statement)) return statement
  const unqualified = statement.replaceAll('"public".', "").replace(/;\s*$/, "")
  return `WITH ${shadows} SELECT * FROM (${unqualified}\n) whole`
}

/** The products whose lists come to more than this many rows, with their variants' values and prices. */
export async function productsWithMoreRows(
  manager: EntityManager,
  most: number,
): Promise<string[]> {
  const ofVariants = ["product_option_value", "product_variant_money_amount"].map(
    (table) =>
      `${table} part JOIN product_variant variant ON variant.id = variant_id AND part.deleted_at IS NULL`,
  )
  const rows = [...Object.values(PRODUCT_LISTS), ...ofVariants].map(
    (source) => `SELECT product_id FROM ${source}`,
  )
  const [{ ids }] = await manager.query(
    `SELECT ARRAY(SELECT product_id::text FROM (${rows.join(" UNION ALL ")}) part
       WHERE product_id IS NOT NULL GROUP BY 1 HAVING count(*) > $1) AS ids`,
    [most],
  )
  return ids
}
