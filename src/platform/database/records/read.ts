// A direct read loads records without TypeORM's query builder. TypeORM builds each statement anew,
// joins a tree of relations into a Cartesian product of rows, and then takes the product apart.
// Nearly all reads are simple enough for a cached statement that returns the tree as JSON.
import {
  type EntityManager,
  type EntityMetadata,
  type FindManyOptions,
  In,
  type ObjectLiteral,
  type Repository,
} from "typeorm"
import { currentBudget } from "../../fairness/request-budget"
import { parameters } from "../parameters"
import { conditionsOf, isOwnColumn } from "./conditions"
import { readerOf, type Tree, type ReadSpec } from "./readers"
import { liveOnly } from "./shapes"

export interface ReadOptions extends Omit<FindManyOptions, "withDeleted"> {
  withDeleted?: ReadSpec["withDeleted"]
  mostlyEmpty?: ReadSpec["mostlyEmpty"]
}

export interface DirectRead {
  records(): Promise<ObjectLiteral[]>
  count(): Promise<number>
}

const SUPPORTED_OPTIONS = [
  "select",
  "relations",
  "where",
  "order",
  "take",
  "skip",
  "withDeleted",
  "mostlyEmpty",
  "lock",
  "loadEagerRelations",
  "relationLoadStrategy",
]

const LOCKS: Record<string, string | undefined> = {
  pessimistic_write: "FOR UPDATE",
  for_no_key_update: "FOR NO KEY UPDATE",
}

export function treeOf(relations: FindManyOptions["relations"] = {}): Tree {
  if (!Array.isArray(relations)) return relations as Tree
  const tree: Tree = Object.create(null)
  for (const path of relations)
    path.split(".").reduce((node, name) => (node[name] ??= Object.create(null)) as Tree, tree)
  return tree
}

/** Returns the selected columns, undefined for all columns, or null if `select` is nested. */
function fieldsOf(select: FindManyOptions["select"] = []): string[] | undefined | null {
  if (!Array.isArray(select) && Object.values(select).some((each) => each !== true)) return null
  const fields = Array.isArray(select) ? select.map(String) : Object.keys(select)
  return fields.length ? fields : undefined
}

function orderOf(
  entity: EntityMetadata,
  { order = {}, take, skip }: ReadOptions,
  hasRelations: boolean,
): string | undefined {
  const keys = Object.entries(order).filter(([, direction]) => direction !== undefined)
  if (
    !keys.every(
      ([name, direction]) => isOwnColumn(entity, name) && /^(asc|desc)$/i.test(String(direction)),
    )
  )
    return undefined
  // Records that were created together share their `created_at`, so stable paging needs the id as a
  // tie-breaker.
  if (
    (take || skip) &&
    (keys.length || hasRelations) &&
    !("id" in order) &&
    isOwnColumn(entity, "id")
  )
    keys.push(["id", "ASC"])
  return keys.length
    ? `ORDER BY ${keys.map(([name, direction]) => `it."${name}" ${direction}`)}`
    : ""
}

function lockOf({ lock }: ReadOptions, manager: EntityManager): string | undefined {
  if (!lock) return ""
  return Object.keys(lock).length === 1 && manager.queryRunner?.isTransactionActive
    ? LOCKS[lock.mode]
    : undefined
}

/** Builds a direct read. Returns undefined if the options need TypeORM's query builder. */
export function directRead(
  manager: EntityManager,
  entity: EntityMetadata,
  options: ReadOptions,
): DirectRead | undefined {
  const { where = {}, take, skip, withDeleted, mostlyEmpty, loadEagerRelations = true } = options
  if (
    !Object.entries(options).every(
      ([name, value]) => value === undefined || SUPPORTED_OPTIONS.includes(name),
    )
  )
    return undefined
  if (
    ![take, skip].every((count) => count === undefined || (Number.isInteger(count) && count >= 0))
  )
    return undefined

  const fields = fieldsOf(options.select)
  const relations = treeOf(options.relations)
  const hasRelations = Object.keys(relations).length > 0
  if (fields === null || (fields && hasRelations && !fields.includes("id"))) return undefined
  const reader = readerOf(entity, {
    fields,
    relations,
    withDeleted,
    mostlyEmpty,
    withEager: loadEagerRelations,
  })
  if (!reader || (currentBudget()?.isWide && !reader.isBounded)) return undefined

  const [values, bind] = parameters()
  const conditions = conditionsOf(entity, where, bind)
  const order = orderOf(entity, options, hasRelations)
  const lock = lockOf(options, manager)
  if (!conditions || order === undefined || lock === undefined) return undefined

  const live = liveOnly(entity, "it", { withDeleted: withDeleted === true })
  const rows = `FROM "${entity.tableName}" it WHERE ${[...conditions, ...live].join(" AND ") || "true"}`
  const page = `${order} ${take ? `LIMIT ${take}` : ""} ${skip ? `OFFSET $${values.length + 1}` : ""} ${lock}`
  // The relations are read only for the rows that are on the page.
  const source =
    hasRelations && (order || skip)
      ? `FROM (SELECT * ${rows} ${page}) it ${order}`
      : `${rows} ${page}`
  return {
    async records() {
      const read = ({ selectList }: { selectList: string }): Promise<ObjectLiteral[]> =>
        manager.query(`SELECT ${selectList} ${source}`, skip ? [...values, skip] : values)
      const found = await read(reader.lean ?? reader)
      const isWhole = !reader.lean?.rare.some((name) => found.some((row) => row[name].length))
      return (isWhole ? found : await read(reader)).map(reader.hydrate)
    },
    count: async () => (await manager.query(`SELECT count(*)::int ${rows}`, values))[0].count,
  }
}

/**
 * Loads records, and reads their relations directly even if TypeORM has to find the records
 * themselves. Returns undefined if the relations need TypeORM too.
 */
export async function readWithRelations<T extends ObjectLiteral>(
  repository: Repository<T>,
  { relations, withDeleted, mostlyEmpty, loadEagerRelations, ...options }: ReadOptions,
): Promise<T[] | undefined> {
  const { manager, metadata } = repository
  const below = { relations, withDeleted, mostlyEmpty, loadEagerRelations }
  const whole = directRead(manager, metadata, { ...options, ...below })
  if (whole) return whole.records() as Promise<T[]>
  if (!directRead(manager, metadata, below)) return undefined

  const records = await repository.find({
    ...options,
    withDeleted: withDeleted === true,
  } as FindManyOptions<T>)
  const where = { id: In(records.map(({ id }) => id)) }
  const related = await directRead(manager, metadata, {
    ...below,
    select: ["id"],
    where,
  })?.records()
  const byId = new Map(related?.map((record) => [record.id, record]))
  return records.map((record) => Object.assign(record, byId.get(record.id)))
}
