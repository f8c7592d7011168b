import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import AuditLogService from "../../../services/audit-log"
import { resolve } from "../../support/request"
import { AdminGetAuditLogParams } from "../../validators/audit-log"
import { paged } from "../../validators/paging"

/** Lists who changed what. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetAuditLogParams, req.query)
  const log = resolve(req, AuditLogService)
  const [entries, count] = await log.listAndCount(...paged(query, "-created_at"))
  res.json({ entries, count, offset: query.offset, limit: query.limit })
}
