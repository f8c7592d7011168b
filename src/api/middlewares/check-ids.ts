import type { Request } from "express"
import { asSystem, currentActor } from "../../access/actor"
import type { IdRule, IdLookup } from "../../access/routes/policy"
import { recordNotFound } from "../../platform/database/refusals"
import { signedInCustomerId } from "../support/identity"
import { idsAt } from "../support/ids"
import { isStorefront, routeOf, step, managerOf } from "../support/request"

async function matchingIds(
  req: Request,
  { table, where }: IdLookup,
  ids: string[],
): Promise<string[]> {
  const rows: { id: string }[] = await managerOf(req).query(
    `SELECT id FROM "${table}", (SELECT $2::text AS route, $3::text AS shopper) request
     WHERE id = ANY($1) AND ${where}`,
    [ids, routeOf(req).params[":id"], signedInCustomerId(req)],
  )
  return rows.map(({ id }) => id)
}

async function firstRefused(
  req: Request,
  rule: IdLookup,
  ids: string[],
): Promise<string | undefined> {
  const allowed = new Set(await matchingIds(req, rule, ids))
  const others = ids.filter((id) => !allowed.has(id))
  if (!rule.orUnknown || !others.length) return others[0]
  const [someoneElses] = await asSystem(
    "another's record is refused where an unknown one is not",
    () => matchingIds(req, { table: rule.table, where: "true" }, others),
  )
  return someoneElses
}

function lookupsOf(req: Request): [location: string, rule: IdLookup][] {
  const { entity, ids } = routeOf(req).policy
  const table = entity && managerOf(req).connection.getMetadata(entity).tableName
  const rules: Record<string, IdRule> = { ...(table && { ":id": table }), ...ids }
  const isChecked = isStorefront(req) || currentActor().kind !== "super-admin"
  return Object.entries(rules).flatMap(([location, given]) => {
    const rule = typeof given === "string" ? { table: given, where: "true" } : given
    if (!("table" in rule)) return []
    if (isChecked) return [[location, rule]]
    return rule.forSuperAdmins ? [[location, { ...rule, ...rule.forSuperAdmins }]] : []
  })
}

/**
 * Checks every id in the path, the query and the body against its rule, before the route can act on
 * any id.
 */
export const checkIds = step(async (req) => {
  for (const [location, rule] of lookupsOf(req)) {
    const ids = idsAt(req, location).filter((id) =>
      id === "" ? rule.refusesEmpty : id.startsWith(rule.prefix ?? ""),
    )
    const refused = ids.length ? await firstRefused(req, rule, ids) : undefined
    if (refused === undefined) continue
    throw recordNotFound(rule.table, refused, location.startsWith(":") ? undefined : location)
  }
})
