import type { EntityMetadata } from "typeorm"
import type { ColumnMetadata } from "typeorm/metadata/ColumnMetadata"
import type { RelationMetadata } from "typeorm/metadata/RelationMetadata"
import { isoTime, many, one } from "../json-sql"
import { listOrderOf } from "./relations"

/** The columns and relations to read of an entity. */
export interface Shape {
  /** The columns to read. The default is every column. */
  fields?: readonly string[]
  relations?: Record<string, Shape | undefined>
  /** In the shape of a relation, an SQL condition that filters the related rows. */
  where?(alias: string): string
  withDeleted?: boolean
  /**
   * Reads `bigint` and `numeric` columns as text, as the driver does, because they may not fit a
   * JavaScript number.
   */
  longNumbersAsText?: boolean
}

export const columnsIn = (entity: EntityMetadata, fields?: readonly string[]): ColumnMetadata[] =>
  entity.columns.filter(
    (column) => !column.isVirtual && (fields?.includes(column.propertyName) ?? column.isSelect),
  )

export const isTime = ({ type }: ColumnMetadata): boolean => String(type).startsWith("timestamp")

export const isLongNumber = ({ type }: ColumnMetadata): boolean =>
  /^(numeric|decimal|bigint|int8)$/.test(String(type))

function valueOf(column: ColumnMetadata, alias: string, shape: Shape): string {
  const name = `${alias}."${column.databaseName}"`
  if (isTime(column)) return isoTime(name)
  return shape.longNumbersAsText && isLongNumber(column) ? `${name}::text` : name
}

/** Returns the condition that excludes soft-deleted rows, if the entity and the shape need one. */
export const liveOnly = (
  { deleteDateColumn }: EntityMetadata,
  alias: string,
  { withDeleted }: Shape = {},
): string[] =>
  deleteDateColumn && !withDeleted ? [`${alias}."${deleteDateColumn.databaseName}" IS NULL`] : []

const joining = (keys: ColumnMetadata[], holder: string, target: string): string[] =>
  keys.map(
    (key) => `${holder}."${key.databaseName}" = ${target}."${key.referencedColumn?.databaseName}"`,
  )

/**
 * Returns the tables and the join conditions that lead from the row `parent` to the related rows
 * `alias`.
 */
export function pathOf(
  relation: RelationMetadata,
  parent: string,
  alias: string,
): [from: string, conditions: string[]] {
  const table = `"${relation.inverseEntityMetadata.tableName}" ${alias}`
  const owner = relation.isOwning ? relation : (relation.inverseRelation as RelationMetadata)
  const [near, far] = relation.isOwning ? [parent, alias] : [alias, parent]
  // This condition lets PostgreSQL skip the lookup when the parent's foreign key is null.
  const hasKey = relation.joinColumns.map((key) => `${parent}."${key.databaseName}" IS NOT NULL`)
  if (!relation.isManyToMany) return [table, [...hasKey, ...joining(owner.joinColumns, near, far)]]
  const link = `${alias}_link`
  return [
    `"${owner.junctionEntityMetadata?.tableName}" ${link}, ${table}`,
    [...joining(owner.joinColumns, link, near), ...joining(owner.inverseJoinColumns, link, far)],
  ]
}

/** Builds the select list for the row `alias`, with each relation as one JSON column. */
export function selectList(entity: EntityMetadata, alias: string, shape: Shape = {}): string {
  const related = Object.entries(shape.relations ?? {}).flatMap(([name, below], index) => {
    const relation = entity.findRelationWithPropertyPath(name)
    if (!relation) throw new Error(`${entity.name} has no relation ${name}`)
    if (!below) return []
    const target = relation.inverseEntityMetadata
    const own = `${alias}_${index}`
    const [from, conditions] = pathOf(relation, alias, own)
    const where = [...conditions, ...liveOnly(target, own, below), below.where?.(own) ?? []].flat()
    const sortKeys = listOrderOf(target.tableName).map((column) => `${own}."${column}"`)
    const order = sortKeys.length ? `ORDER BY ${sortKeys.join(", ")}` : ""
    const rows = `SELECT ${selectList(target, own, below)} FROM ${from} WHERE ${where.join(" AND ")} ${order}`
    return `${relation.isOneToMany || relation.isManyToMany ? many(rows) : one(`${rows} LIMIT 1`)} AS "${name}"`
  })
  const columns = columnsIn(entity, shape.fields).map(
    (column) => `${valueOf(column, alias, shape)} AS "${column.propertyName}"`,
  )
  return [...columns, ...related].join(", ")
}
