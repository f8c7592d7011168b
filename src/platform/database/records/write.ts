// A direct save writes records without TypeORM's `save`, which opens a transaction, reads the row
// and computes a graph of changes. One statement is enough to update a record without relations, or
// to insert several.
import type { EntityManager, EntityMetadata, ObjectLiteral, Repository } from "typeorm"
import type { ColumnMetadata } from "typeorm/metadata/ColumnMetadata"
import { parameters } from "../parameters"
import { isOwnColumn } from "./conditions"
import { isTime } from "./shapes"
import { isDirect } from "./support"

/** This limit keeps a statement well below PostgreSQL's limit on parameters. */
const MAX_RECORDS = 200

const ownColumns = (entity: EntityMetadata): ColumnMetadata[] =>
  entity.columns.filter(({ isVirtual }) => !isVirtual)

/**
 * Whether a record sets no relation, and its entity needs none of the features of TypeORM's `save`.
 */
const isFlat = (entity: EntityMetadata, record: ObjectLiteral): boolean =>
  Boolean(record) &&
  typeof record === "object" &&
  isDirect(entity) &&
  !entity.treeType &&
  !entity.versionColumn &&
  !entity.afterInsertListeners.length &&
  !entity.afterUpdateListeners.length &&
  isOwnColumn(entity, "id") &&
  entity.primaryColumns.length === 1 &&
  entity.relations.every(({ propertyName }) => record[propertyName] === undefined) &&
  Object.values(record).every((value) => typeof value !== "function")

function storedValues(
  entity: EntityMetadata,
  record: ObjectLiteral,
  columns: ColumnMetadata[],
): unknown[] {
  return columns.map((column) =>
    entity.connection.driver.preparePersistentValue(record[column.propertyName], column),
  )
}

/**
 * Fills in a saved record as TypeORM would: with the returned values, and with null for unset
 * nullable columns.
 */
function fillSavedRecord(
  entity: EntityMetadata,
  record: ObjectLiteral,
  row: ObjectLiteral = {},
): void {
  for (const column of ownColumns(entity)) {
    const { databaseName, propertyName, isNullable, isDeleteDate } = column
    if (databaseName in row)
      record[propertyName] = entity.connection.driver.prepareHydratedValue(
        row[databaseName],
        column,
      )
    else if (isNullable && !isDeleteDate && record[propertyName] === undefined)
      record[propertyName] = null
  }
}

const namesOf = (columns: ColumnMetadata[]): string[] =>
  columns.map(({ databaseName }) => `"${databaseName}"`)

async function insert(
  manager: EntityManager,
  entity: EntityMetadata,
  records: ObjectLiteral[],
): Promise<void> {
  for (const record of records) {
    for (const listener of entity.beforeInsertListeners)
      if (listener.isAllowed(record)) await listener.execute(record)
  }
  const given = ownColumns(entity).filter(
    ({ propertyName, isInsert, generationStrategy }) =>
      isInsert &&
      generationStrategy !== "increment" &&
      records.some((record) => record[propertyName] !== undefined),
  )
  const [values, bind] = parameters()
  const rowOf = (record: ObjectLiteral): string =>
    `(${storedValues(entity, record, given).map((value) => (value === undefined ? "DEFAULT" : bind(value)))})`
  const source = given.length
    ? `(${namesOf(given)}) VALUES ${records.map(rowOf)}`
    : `SELECT FROM generate_series(1, ${records.length})`
  const returned = namesOf(
    entity.getInsertionReturningColumns().filter(({ isVirtual }) => !isVirtual),
  )
  const statement = `INSERT INTO "${entity.tableName}" ${source}`
  const rows = await manager.query(
    `${statement} ${returned.length ? `RETURNING ${returned}` : ""}`,
    values,
  )
  for (const [index, record] of records.entries()) fillSavedRecord(entity, record, rows[index])
}

/**
 * Updates a row only if a value differs. Returns false if TypeORM has to save the record instead,
 * as when the row does not exist.
 */
async function update(
  manager: EntityManager,
  entity: EntityMetadata,
  record: ObjectLiteral,
): Promise<boolean> {
  const given = ownColumns(entity).filter(
    (column) =>
      column.isUpdate &&
      !column.isPrimary &&
      !column.isUpdateDate &&
      record[column.propertyName] !== undefined,
  )
  if (!given.length || given.some(({ type }) => type === "json")) return false
  const names = namesOf(given)
  const table = `"${entity.tableName}"`
  // A JavaScript date has no microseconds, so timestamps are compared to the millisecond.
  const differences = names.map(
    (name, index) =>
      `${isTime(given[index]) ? `date_trunc('milliseconds', ${name})` : name} IS DISTINCT FROM $${index + 2}`,
  )
  const changes = names.map((name, index) =>
    isTime(given[index])
      ? `${name} = CASE WHEN ${differences[index]} THEN $${index + 2} ELSE ${name} END`
      : `${name} = $${index + 2}`,
  )
  const stamp = entity.updateDateColumn?.databaseName
  const [row] = await manager.query(
    `WITH changed AS (UPDATE ${table} SET ${[...changes, stamp ? `"${stamp}" = now()` : []].flat()}
       WHERE id = $1 AND (${differences.join(" OR ")}) RETURNING ${stamp ? `"${stamp}"` : "NULL"} AS at)
     SELECT (SELECT at FROM changed) AS at FROM ${table} WHERE id = $1`,
    [record.id, ...storedValues(entity, record, given)],
  )
  if (row?.at && stamp) fillSavedRecord(entity, record, { [stamp]: row.at })
  return Boolean(row)
}

const areFlat = (entity: EntityMetadata, records: ObjectLiteral[]): boolean =>
  records.length > 0 &&
  records.length <= MAX_RECORDS &&
  records.every((record) => isFlat(entity, record))

/** Inserts new records, including records that already have an id. */
export async function insertRecords<T extends ObjectLiteral>(
  repository: Repository<T>,
  records: T[],
): Promise<T[]> {
  const { manager, metadata } = repository
  if (!areFlat(metadata, records)) return records.length ? repository.save(records) : []
  await insert(manager, metadata, records)
  return records
}

/**
 * Saves records with one statement. Returns false, and writes nothing, if TypeORM has to save them.
 * `harmlessListeners` is the number of the entity's `BeforeUpdate` listeners that the caller knows
 * to change no column.
 */
export async function saveDirectly(
  manager: EntityManager,
  entity: EntityMetadata,
  records: ObjectLiteral[],
  harmlessListeners = 0,
): Promise<boolean> {
  const [first, ...others] = records
  if (!areFlat(entity, records)) return false
  if (records.every(({ id }) => id === undefined))
    return insert(manager, entity, records).then(() => true)
  // TypeORM calls `BeforeUpdate` listeners only if a column has changed, which is not known here.
  const isPlain =
    !others.length && first.id !== null && entity.beforeUpdateListeners.length <= harmlessListeners
  return isPlain && update(manager, entity, first)
}
