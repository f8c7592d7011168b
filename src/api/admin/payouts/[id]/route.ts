import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../support/request"

/** Gives a payout. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ payout: await resolve(req, "payoutService").retrieve(req.params.id) })
}
