import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import StatementService from "../../../../services/statement"
import { resolve } from "../../../../../../api/support/request"
import { AdminGetStatementParams } from "../../../validators"

/** Gives a store's statement for a period, as CSV. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const period = await validator(AdminGetStatementParams, req.query)
  const csv = await resolve(req, StatementService).toCsv(period)
  res.attachment("statement.csv").send(csv)
}
