import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import CommissionService from "../../../../services/commission"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostCommissionRulesRuleReq } from "../../../validators"

/** Gives a commission rule. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ commission_rule: await resolve(req, CommissionService).retrieve(req.params.id) })
}

/** Changes a commission rule, for sales from now on. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const changes = await validator(AdminPostCommissionRulesRuleReq, req.body)
  const rules = resolve(req, CommissionService)
  res.json({ commission_rule: await rules.update(req.params.id, changes) })
}

/** Deletes a commission rule. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, CommissionService).delete(req.params.id)
  res.json({ id: req.params.id, object: "commission_rule", deleted: true })
}
