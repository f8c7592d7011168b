import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../../services/payout"
import { resolve } from "../../../../../../api/support/request"
import { sendFile } from "../../../../../../platform/csv/write"
import { FileChoice } from "../../../validators"

/** Gives the pending manual payouts, as CSV or .xlsx for the bank. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { format } = await validator(FileChoice, { format: req.query.format })
  await sendFile(res, "payouts", await resolve(req, PayoutService).bankRows(), format)
}
