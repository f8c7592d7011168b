import { LRUCache } from "lru-cache"
import type { EntityMetadata, ObjectLiteral } from "typeorm"
import { isBounded } from "./relations"
import { columnsIn, isTime, selectList, type Shape } from "./shapes"
import { isDirect } from "./support"

/** A tree of relations, as TypeORM takes it. */
export type Tree = { [name: string]: Tree | boolean | undefined }

export interface ReadSpec {
  fields?: string[]
  relations?: Tree
  /**
   * True includes soft-deleted rows everywhere. A list includes them only in the named relations
   * and below.
   */
  withDeleted?: boolean | string[]
  withEager: boolean
  /**
   * To-many relations that are usually empty and have many nested relations. They are read in full
   * only if some record has rows in them.
   */
  mostlyEmpty?: string[]
}

export interface Reader {
  /** The SQL select list, for the table alias `it`. */
  selectList: string
  /** Turns a row into an entity, and runs the entity's `AfterLoad` listeners. */
  hydrate(row: ObjectLiteral): ObjectLiteral
  /**
   * Whether every relation is declared as bounded, so that no record can load a large part of the
   * catalogue.
   */
  isBounded: boolean
  /**
   * A cheaper select list that reads only the ids of the `rare` relations, and so gives the same
   * result while they are empty. PostgreSQL initializes every node of a plan, whether or not the
   * node runs.
   */
  lean?: { selectList: string; rare: string[] }
}

/**
 * Returns undefined if the read has to go through TypeORM, which also reports unknown fields and
 * relations.
 */
function shapeOf(
  entity: EntityMetadata,
  { fields, relations = {}, withDeleted, withEager }: ReadSpec,
): Shape | undefined {
  if (!isDirect(entity) || (fields && columnsIn(entity, fields).length < new Set(fields).size))
    return undefined
  const eager = withEager
    ? entity.eagerRelations.map(({ propertyName }) => [propertyName, true])
    : []
  const shape = {
    fields,
    withDeleted: withDeleted === true,
    longNumbersAsText: true,
    relations: {} as Record<string, Shape>,
  }
  for (const [name, below] of Object.entries<Tree[string]>({
    ...Object.fromEntries(eager),
    ...relations,
  })) {
    if (!below) continue
    const target = entity.findRelationWithPropertyPath(name)?.inverseEntityMetadata
    const wanted = {
      relations: below === true ? {} : below,
      withEager,
      withDeleted: Array.isArray(withDeleted) ? withDeleted.includes(name) : withDeleted,
    }
    const own = target && shapeOf(target, wanted)
    if (!own) return undefined
    shape.relations[name] = own
  }
  return shape
}

function hydrator(entity: EntityMetadata, { fields, relations = {} }: Shape): Reader["hydrate"] {
  const columns = columnsIn(entity, fields)
  const times = columns.filter(isTime).map(({ propertyName }) => propertyName)
  const converted = columns.filter(
    ({ transformer, type }) => transformer || /^(simple-|date$|time$)/.test(String(type)),
  )
  const related = Object.entries(relations).map(
    ([name, below = {}]) =>
      [
        name,
        hydrator(entity.findRelationWithPropertyPath(name)?.inverseEntityMetadata ?? entity, below),
      ] as const,
  )
  return (row) => {
    const record = Object.assign(entity.create(undefined, { fromDeserializer: true }), row)
    for (const name of times) record[name] &&= new Date(record[name])
    for (const column of converted) {
      record[column.propertyName] = entity.connection.driver.prepareHydratedValue(
        record[column.propertyName],
        column,
      )
    }
    for (const [name, hydrate] of related) {
      record[name] &&= Array.isArray(record[name])
        ? record[name].map(hydrate)
        : hydrate(record[name])
    }
    for (const listener of entity.afterLoadListeners)
      if (listener.isAllowed(record)) listener.execute(record)
    return record
  }
}

function leanOf(entity: EntityMetadata, shape: Shape, mostlyEmpty: string[] = []): Reader["lean"] {
  const { relations = {} } = shape
  const rare = mostlyEmpty.filter((name) => relations[name])
  if (!rare.length) return undefined
  const ids = Object.fromEntries(rare.map((name) => [name, { fields: ["id"], withDeleted: true }]))
  return {
    rare,
    selectList: selectList(entity, "it", { ...shape, relations: { ...relations, ...ids } }),
  }
}

const readers = new LRUCache<string, Reader | false>({ maxSize: 4_000_000 })

/** Returns the cached reader for an entity, or undefined if the read has to go through TypeORM. */
export function readerOf(entity: EntityMetadata, wanted: ReadSpec): Reader | undefined {
  if (!isDirect(entity)) return undefined
  const key = entity.name + JSON.stringify(wanted)
  let reader = readers.get(key)
  if (reader === undefined) {
    const shape = shapeOf(entity, wanted)
    reader = shape
      ? {
          selectList: selectList(entity, "it", shape),
          hydrate: hydrator(entity, shape),
          isBounded: isBounded(shape),
          lean: leanOf(entity, shape, wanted.mostlyEmpty),
        }
      : false
    readers.set(key, reader, { size: key.length + (reader ? 2 * reader.selectList.length : 0) })
  }
  return reader || undefined
}
