import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import CommissionService from "../../../services/commission"
import { resolve } from "../../../../../api/support/request"
import { AdminGetCommissionRulesParams, AdminPostCommissionRulesReq } from "../../validators"
import { paged } from "../../../../../api/validators/paging"

/** Lists commission rules. Staff get the rules that can apply to their store. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetCommissionRulesParams, req.query)
  const rules = resolve(req, CommissionService)
  const [page, count] = await rules.listAndCount(...paged(query, "-created_at"))
  const commission_rules = await rules.withPrecedence(page)
  res.json({ commission_rules, count, offset: query.offset, limit: query.limit })
}

/** Adds a commission rule. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const rule = await validator(AdminPostCommissionRulesReq, req.body)
  res.json({ commission_rule: await resolve(req, CommissionService).create(rule) })
}
