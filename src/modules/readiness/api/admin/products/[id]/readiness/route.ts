import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ReadinessService from "../../../../../services/readiness"

/** Says whether a product can be bought, and what stands in the way. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ readiness: await resolve(req, ReadinessService).retrieve(req.params.id) })
}
