import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import ReportService from "../../../../services/report"
import { AdminGetReportParams } from "../../../validators"

/** Gives a month's sales and tax by store, country and rate. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { month, store_id } = await validator(AdminGetReportParams, req.query)
  res.json({ rows: await resolve(req, ReportService).taxesOf(month, store_id) })
}
