import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallPerformanceService from "../../../services/markethall-performance"
import { AdminPostPerformanceSettingsReq } from "../../validators"

/** Gives the limits for stores' records, what passing one does, and when overdue orders are canceled. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({
    performance_settings: await resolve(req, MarkethallPerformanceService).retrieveSettings(),
  })
}

/** Changes those settings, and reviews every store under them. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const change = await validator(AdminPostPerformanceSettingsReq, req.body)
  res.json({
    performance_settings: await resolve(req, MarkethallPerformanceService).updateSettings(change),
  })
}
