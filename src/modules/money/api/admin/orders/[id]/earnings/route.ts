import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import LedgerService from "../../../../../services/ledger"
import { resolve } from "../../../../../../../api/support/request"

/** Gives what a store order earns, and the settlement of each of its lines and shipping methods. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { earnings, settlements } = await resolve(req, LedgerService).earningsOf(req.params.id)
  res.json({ earnings, settlements })
}
