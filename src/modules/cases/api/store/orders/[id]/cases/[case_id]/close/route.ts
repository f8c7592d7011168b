import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../../api/support/request"
import MarkethallCaseService from "../../../../../../../services/markethall-case"

/** Closes a case that the shopper no longer wants to pursue. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({
    case: await resolve(req, MarkethallCaseService).close(req.params.case_id, req.params.id),
  })
}
