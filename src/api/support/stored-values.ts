import type { Request } from "express"
import type { EntityMetadata } from "typeorm"
import { actingStoreId } from "../../access/actor"
import { pathOf } from "../../platform/database/records/shapes"
import { signedInCustomerId } from "./identity"
import { isStorefront, managerOf, routeOf } from "./request"

/** The relations that lead from a record to what a client reads and sends back with it. */
const PARTS = new Set(
  `billing_address claim_items claims images items options rule shipping_address shipping_addresses
  shipping_methods tags type values variants`.split(/\s+/),
)
const PART_DEPTH = 2

/** The records that a request is about: its shopper or store, and the one in its path. */
function subjectsOf(req: Request): [entity: string, id: unknown][] {
  const { policy, params } = routeOf(req)
  const own: [string, unknown] = isStorefront(req)
    ? ["Customer", signedInCustomerId(req)]
    : ["Store", actingStoreId()]
  return policy.entity ? [own, [policy.entity, params[":id"]]] : [own]
}

/** For a record `alias` and each of its parts that has the column: a statement for the column as JSON. */
function readsOf(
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
      return readsOf(relation.inverseEntityMetadata, field, wider, part)
    })
  return [...own, ...below]
}

async function askStored(
  req: Request,
  field: string,
  question: (stored: string) => string,
  value: unknown,
): Promise<string[]> {
  const manager = managerOf(req)
  const subjects = subjectsOf(req).filter(([, id]) => id)
  const reads = subjects.flatMap(([name], index) => {
    const entity = manager.connection.getMetadata(name)
    const source = [[`"${entity.tableName}" it`], [`it.id = ($2::text[])[${index + 1}]`]]
    return readsOf(entity, field, source, "it")
  })
  if (!reads.length) return []
  const rows: { found: string }[] = await manager.query(
    question(`(${reads.join(" UNION ALL ")}) kept`),
    [JSON.stringify(value), subjects.map(([, id]) => id)],
  )
  return rows.map(({ found }) => found)
}

/** Whether a record that the request is about, or a part of it, has this text in this field. */
export async function isStored(req: Request, field: string, text: string): Promise<boolean> {
  const question = (kept: string): string =>
    `SELECT 1 AS found FROM ${kept} WHERE stored = $1::jsonb LIMIT 1`
  return (await askStored(req, field, question, text)).length > 0
}

/** Whether such a record has a free-form field that is at least as long as this one. */
export async function isNoLongerThanStored(
  req: Request,
  field: string,
  given: object,
): Promise<boolean> {
  const question = (kept: string): string =>
    `SELECT 1 AS found FROM ${kept} WHERE length(stored::text) >= length($1::jsonb::text) LIMIT 1`
  return (await askStored(req, field, question, given)).length > 0
}

/** The keys of a free-form field, such as `metadata`, whose values are stored as they are given. */
export const storedKeys = (req: Request, field: string, given: object): Promise<string[]> =>
  askStored(
    req,
    field,
    (kept) =>
      `SELECT DISTINCT key AS found FROM (
         SELECT (jsonb_each(stored)).* FROM ${kept} WHERE jsonb_typeof(stored) = 'object') entry
       JOIN jsonb_each($1::jsonb) given USING (key, value)`,
    given,
  )
