import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

/** Gives what a store order earns, and the settlement of each of its lines and shipping methods. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { earnings, settlements } = await resolve(req, "ledgerService").earningsOf(req.params.id)
  res.json({ earnings, settlements })
}
