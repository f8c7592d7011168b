import type { Logger } from "@medusajs/medusa"
import type { Request, Response } from "express"
import AuditLogService from "../../services/audit-log"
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

/** Writes an audit entry for each request whose route is audited. */
export const audit = step(async (req, res) => {
  const { policy, params } = routeOf(req)
  if (!policy.audited) return

  const log = resolve(req, AuditLogService)
  const entry = await log.begin({
    action: `${policy.method} ${policy.path}`,
    resource_type: resourceType(req),
    resource_id: params[":id"] ?? null,
    fields: Object.keys(isObject(req.body) && !Buffer.isBuffer(req.body) ? req.body : {})
      .slice(0, MAX_FIELDS)
      .map((name) => name.slice(0, MAX_NAME_LENGTH)),
  })

  const { json, end } = res
  res.json = (body) => {
    res.locals.auditedId ??= idIn(body)
    return json.call(res, body)
  }
  // The answer is sent only after the entry is complete, so that a caller who has the answer can
  // find the entry.
  res.end = ((...parts: Parameters<Response["end"]>) => {
    log
      .finish(entry, res.statusCode, res.locals.auditedId ?? null)
      .catch((error) => resolve<Logger>(req, "logger").error(error))
      .finally(() => end.apply(res, parts))
    return res
  }) as Response["end"]
})
