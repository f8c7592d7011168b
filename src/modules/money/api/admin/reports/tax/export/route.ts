import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { taxCsv } from "../../../../../reports"
import ReportService from "../../../../../services/report"
import { AdminGetReportParams } from "../../../../validators"

/** Gives a month's sales and tax by store, country and rate, as CSV. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { month, store_id } = await validator(AdminGetReportParams, req.query)
  const csv = taxCsv(await resolve(req, ReportService).taxesOf(month, store_id))
  res.attachment(`tax-${month}.csv`).send(csv)
}
