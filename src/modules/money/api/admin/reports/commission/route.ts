import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import { askedLocale, inLocale } from "../../../../../../platform/locale"
import { sendCommissionStatement } from "../../../../reports"
import ReportService from "../../../../services/report"
import { AdminGetReportParams } from "../../../validators"

/** Gives a store's commission statement for a month, as a page to print in the store's language. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { month, store_id } = await validator(AdminGetReportParams, req.query)
  const statement = await resolve(req, ReportService).commissionOf(month, store_id)
  inLocale(askedLocale() ?? statement.store.locale, () => sendCommissionStatement(res, statement))
}
