import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import OutlookService from "../../../../../services/outlook"

/** Lists the orders and adjustments that a payout covers. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ parts: await resolve(req, OutlookService).coverOf(req.params.id) })
}
