import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallPerformanceService from "../../../../../services/markethall-performance"

/** Gives a store's record for the last 90 days, and the marketplace's limits. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const records = resolve(req, MarkethallPerformanceService)
  const performance = await records.retrieve(req.params.id)
  res.json({ performance, limits: (await records.retrieveSettings()).limits })
}
