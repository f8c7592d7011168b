import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallPerformanceService from "../../../services/markethall-performance"
import { AdminGetPerformanceParams } from "../../validators"

/** Ranks the stores by their records. Those that need attention come first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetPerformanceParams, req.query)
  const [performances, count] = await resolve(req, MarkethallPerformanceService).listAndCount(query)
  res.json({ performances, count, offset: query.offset, limit: query.limit })
}
