import type { Logger } from "@medusajs/medusa"
import type { Request, Response } from "express"
import AuditLogService from "../../services/audit-log"
import MarkethallDependentService from "../../services/markethall-dependent"
import { keyOfDependent } from "../../services/support/dependents"
import { REMOVABLE_KINDS, type Dependent } from "../../types/dependents"
import { isObject } from "../support/json"
import { managerOf, resolve, routeOf, step } from "../support/request"

const MAX_FIELDS = 50
const MAX_NAME_LENGTH = 100

/**
 * Sets the id of the record in the audit entry, for a route whose answer does not show what it
 * created.
 */
export function auditAs(res: Response, id: string): void {
  res.locals.auditedId = id
}

function idIn(body: unknown): string | null {
  const record = isObject(body) ? Object.values(body).find(isObject) : undefined
  return typeof record?.id === "string" ? record.id : null
}

function resourceType(req: Request): string {
  const { entity, path } = routeOf(req).policy
  const { connection } = managerOf(req)
  return entity ? connection.getMetadata(entity).tableName : (path.split("/")[2] ?? "")
}

/** Lists what a request would lose, if the request deletes or closes its record. */
async function lossesBy(req: Request): Promise<Dependent[]> {
  const { policy, params } = routeOf(req)
  const kind = REMOVABLE_KINDS.find((each) => each === resourceType(req))
  const isRemoval = policy.path.endsWith(policy.method === "DELETE" ? "/:id" : "/:id/close")
  if (!kind || !isRemoval) return []
  return resolve(req, MarkethallDependentService).listLosses(kind, params[":id"])
}

/**
 * Writes an audit entry for each request whose route is audited. If a deletion loses dependent
 * data, both the entry and the answer say so.
 */
export const audit = step(async (req, res) => {
  const { policy, params } = routeOf(req)
  if (!policy.audited) return

  const log = resolve(req, AuditLogService)
  const body = isObject(req.body) && !Buffer.isBuffer(req.body) ? req.body : {}
  const request = { params, body, answer: {} }
  const losses = await lossesBy(req)
  const attempt = {
    action: `${policy.method} ${policy.path}`,
    resource_type: resourceType(req),
    resource_id: params[":id"] ?? null,
    fields: Object.keys(body)
      .slice(0, MAX_FIELDS)
      .map((name) => name.slice(0, MAX_NAME_LENGTH)),
    losses: losses.map(({ reason, values }) => ({ key: keyOfDependent(reason), values })),
  }
  const entry = await log.begin(attempt, request)

  const { json, end } = res
  res.json = (answer) => {
    res.locals.auditedId ??= idIn(answer)
    if (isObject(answer)) request.answer = answer
    const reportsLosses = losses.length > 0 && res.statusCode < 400
    return json.call(res, reportsLosses ? { ...answer, lost_dependents: losses } : answer)
  }
  // The answer is sent only after the entry is complete, so that a caller who has the answer can
  // find the entry.
  res.end = ((...parts: Parameters<Response["end"]>) => {
    log
      .finish(entry, res.statusCode, res.locals.auditedId ?? null, request)
      .catch((error) => resolve<Logger>(req, "logger").error(error))
      .finally(() => end.apply(res, parts))
    return res
  }) as Response["end"]
})
