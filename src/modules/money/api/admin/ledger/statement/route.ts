import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import StatementService from "../../../../services/statement"
import { resolve } from "../../../../../../api/support/request"
import { AdminGetStatementParams } from "../../../validators"
import { sendFile } from "../../../../../../platform/csv/write"

/** Gives a store's statement for a period, as CSV or .xlsx. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { format, ...period } = await validator(AdminGetStatementParams, req.query)
  await sendFile(res, "statement", await resolve(req, StatementService).rows(period), format)
}
