import type { Request } from "express"
import type { EntityMetadata } from "typeorm"
import { actingStoreId } from "../../access/actor"
import { pathOf } from "../../platform/database/records/shapes"
import { signedInCustomerId } from "./identity"
import { isStorefront, managerOf, routeOf } from "./request"

/** The relations whose records a client reads with their parent and sends back with it. */
const PARTS = new Set(
  `billing_address claim_items claims images items options rule shipping_address shipping_addresses
  shipping_methods tags type values variants`.split(/\s+/),
)
const PART_DEPTH = 2

/**
 * Returns the records that a request is about: its shopper or store, and the record in its path.
 */
function subjectsOf(req: Request): [entity: string, id: unknown][] {
  const { policy, params } = routeOf(req)
  const own: [string, unknown] = isStorefront(req)
    ? ["Customer", signedInCustomerId(req)]
    : ["Store", actingStoreId()]
  return policy.entity ? [own, [policy.entity, params[":id"]]] : [own]
}

/**
 * Returns statements that select a column as JSON, from the record `alias` and from each of its
 * parts that has the column.
 */
function selectsOf(
  entity: EntityMetadata,
  field: string,
  source: string[][],
  alias: string,
): string[] {
  const column = entity.findColumnWithPropertyName(field)
  const [tables, conditions] = source
  const own =
    column && !column.isVirtual
      ? [
          `SELECT to_jsonb(${alias}."${column.databaseName}") AS stored FROM ${tables} WHERE ${conditions.join(" AND ")}`,
        ]
      : []
  if (tables.length > PART_DEPTH) return own
  const below = entity.relations
    .filter(({ propertyName }) => PARTS.has(propertyName))
    .flatMap((relation) => {
      const part = `${alias}_part`
      const [from, joins] = pathOf(relation, alias, part)
      const wider = [
        [...tables, from],
        [...conditions, ...joins],
      ]
      return selectsOf(relation.inverseEntityMetadata, field, wider, part)
    })
  return [...own, ...below]
}

async function queryStored(
  req: Request,
  field: string,
  buildQuery: (stored: string) => string,
  value: unknown,
): Promise<string[]> {
  const manager = managerOf(req)
  const subjects = subjectsOf(req).filter(([, id]) => id)
  const reads = subjects.flatMap(([name], index) => {
    const entity = manager.connection.getMetadata(name)
    const source = [[`"${entity.tableName}" it`], [`it.id = ($2::text[])[${index + 1}]`]]
    return selectsOf(entity, field, source, "it")
  })
  if (!reads.length) return []
  const rows: { found: string }[] = await manager.query(
    buildQuery(`(${reads.join(" UNION ALL ")}) kept`),
    [JSON.stringify(value), subjects.map(([, id]) => id)],
  )
  return rows.map(({ found }) => found)
}

/**
 * Whether a record that the request is about, or one of that record's parts, already has this text
 * in this field.
 */
export async function isStored(req: Request, field: string, text: string): Promise<boolean> {
  const buildQuery = (source: string): string =>
    `SELECT 1 AS found FROM ${source} WHERE stored = $1::jsonb LIMIT 1`
  return (await queryStored(req, field, buildQuery, text)).length > 0
}

/**
 * Whether a record that the request is about has a free-form field that is at least as long as
 * `given`.
 */
export async function isNoLongerThanStored(
  req: Request,
  field: string,
  given: object,
): Promise<boolean> {
  const buildQuery = (source: string): string =>
    `SELECT 1 AS found FROM ${source} WHERE length(stored::text) >= length($1::jsonb::text) LIMIT 1`
  return (await queryStored(req, field, buildQuery, given)).length > 0
}

/**
 * Returns the keys of a free-form field, such as `metadata`, whose given values equal the stored
 * values.
 */
export const storedKeys = (req: Request, field: string, given: object): Promise<string[]> =>
  queryStored(
    req,
    field,
    (source) =>
      `SELECT DISTINCT key AS found FROM (
         SELECT (jsonb_each(stored)).* FROM ${source} WHERE jsonb_typeof(stored) = 'object') entry
       JOIN jsonb_each($1::jsonb) given USING (key, value)`,
    given,
  )
