import type { DataSource, EntityMetadata } from "typeorm"
import type { ColumnMetadata } from "typeorm/metadata/ColumnMetadata"
import { isLongNumber, isTime } from "./shapes"

const TYPES = `
  SELECT relname || '.' || attname AS name, CASE WHEN typtype = 'e' THEN 'text' ELSE typname END AS type
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid JOIN pg_type ON pg_type.oid = atttypid
  WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0`

/** The column types whose values are the same in JSON as when the driver parses them. */
const JSON_SAFE_TYPES = /^_?(varchar|text|uuid|bool|int2|int4|float4|float8|jsonb?)$/

const directEntities = new WeakSet<EntityMetadata>()

function isReadable(column: ColumnMetadata, type = ""): boolean {
  if (column.isVirtualProperty || column.isDiscriminator || column.embeddedMetadata) return false
  if (isTime(column)) return type === "timestamptz"
  return isLongNumber(column) ? /^(numeric|int8)$/.test(type) : JSON_SAFE_TYPES.test(type)
}

/**
 * Enables direct reads and saves, which skip TypeORM's query builder, for each entity that uses no
 * unusual TypeORM feature or column type.
 */
export async function allowDirectStatements(source: DataSource): Promise<void> {
  if (source.subscribers.length) return
  const rows: { name: string; type: string }[] = await source.query(TYPES)
  const types = new Map(rows.map(({ name, type }) => [name, type]))
  for (const entity of source.entityMetadatas) {
    const isPlain =
      !entity.orderBy &&
      (entity.schema ?? "public") === "public" &&
      !entity.relationIds.length &&
      !entity.relationCounts.length &&
      !entity.lazyRelations.length &&
      entity.columns.every(
        (column) =>
          column.isVirtual ||
          isReadable(column, types.get(`${entity.tableName}.${column.databaseName}`)),
      )
    if (isPlain) directEntities.add(entity)
  }
}

export const isDirect = (entity: EntityMetadata): boolean => directEntities.has(entity)
