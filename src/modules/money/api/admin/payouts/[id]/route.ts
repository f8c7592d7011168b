import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../../services/payout"
import { resolve } from "../../../../../../api/support/request"

/** Gives a payout. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ payout: await resolve(req, PayoutService).retrieve(req.params.id) })
}
