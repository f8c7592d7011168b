import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

/** Gives what a store order earns. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ earnings: await resolve(req, "ledgerService").earningsOf(req.params.id) })
}
