import type { Request } from "express"
import { actingStoreId } from "../../access/actor"
import type { IdRule } from "../../access/routes/policy"
import { notFound } from "../../errors"
import { valuesAt } from "../support/json"
import { resolve, routeOf, step } from "../support/request"

/** The first of the ids that names no row that the actor can see. */
async function firstMissing(
  req: Request,
  rule: IdRule,
  ids: string[],
): Promise<string | undefined> {
  const { table, where } = typeof rule === "string" ? { table: rule, where: "true" } : rule
  const parent = where.includes("$2") ? [routeOf(req).params[":id"] ?? null] : []
  const rows: { id: string }[] = await resolve(req, "manager").query(
    `SELECT id FROM "${table}" WHERE id = ANY($1) AND ${where}`,
    [ids, ...parent],
  )
  const found = new Set(rows.map(({ id }) => id))
  return ids.find((id) => !found.has(id))
}

/** Looks up every id in the path and the body before the route can act on any of them. */
export const checkIds = step(async (req) => {
  const { policy, params } = routeOf(req)
  const { connection } = resolve(req, "manager")
  const rules: Record<string, IdRule> = {
    ...(policy.entity && { ":id": connection.getMetadata(policy.entity).tableName }),
    ...policy.ids,
  }

  for (const [place, rule] of Object.entries(rules)) {
    if ((typeof rule === "string" || rule.staffOnly) && !actingStoreId()) continue
    const inPath = place.startsWith(":")
    const values = inPath ? [params[place]] : valuesAt(req.body, place)
    const prefix = (typeof rule === "object" && rule.prefix) || ""
    const ids = values.filter(
      (id): id is string => typeof id === "string" && id !== "" && id.startsWith(prefix),
    )
    const missing = ids.length ? await firstMissing(req, rule, ids) : undefined
    if (missing === undefined) continue

    const table = typeof rule === "string" ? rule : rule.table
    const kind = table.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())
    throw notFound(inPath ? kind : `${place}: ${kind}`, missing)
  }
})
