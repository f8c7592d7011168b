import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import MarkethallCaseService from "../../../../services/markethall-case"

/** Gives a case, with what can still be refunded of its order. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ case: await resolve(req, MarkethallCaseService).retrieveDetails(req.params.id) })
}
