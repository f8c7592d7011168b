import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import OverviewService from "../../../services/overview"
import { resolve } from "../../../../../api/support/request"
import { AdminGetOverviewParams } from "../../validators"

/** Gives sales over time and the tasks that are waiting, for a store or the marketplace. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { days, store_id } = await validator(AdminGetOverviewParams, req.query)
  res.json({ overview: await resolve(req, OverviewService).retrieve(days, store_id) })
}
