import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallCaseService from "../../../../../services/markethall-case"

/** Asks the marketplace to decide a case. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ case: await resolve(req, MarkethallCaseService).escalate(req.params.id) })
}
