import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { taxRows } from "../../../../../reports"
import ReportService from "../../../../../services/report"
import { AdminGetReportParams } from "../../../../validators"
import { sendFile } from "../../../../../../../platform/csv/write"

/** Gives a month's sales and tax by store, country and rate, as CSV or .xlsx. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { month: asked, store_id, format } = await validator(AdminGetReportParams, req.query)
  const reports = resolve(req, ReportService)
  const { month } = await reports.monthOf(asked, store_id)
  await sendFile(res, `tax-${month}`, taxRows(await reports.taxesOf(month, store_id)), format)
}
