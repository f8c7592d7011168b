import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallCaseService from "../../../../../services/markethall-case"
import { AdminPostCasesCaseResolveReq } from "../../../../validators"

/** Decides a case, and refunds the shopper from the store's earnings. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const decision = await validator(AdminPostCasesCaseResolveReq, req.body)
  res.json({ case: await resolve(req, MarkethallCaseService).resolve(req.params.id, decision) })
}
