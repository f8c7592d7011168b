import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../../services/payout"
import { resolve } from "../../../../../../api/support/request"

/** Gives the manual payouts that wait, as CSV for the bank. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const csv = await resolve(req, PayoutService).toBankCsv()
  res.attachment("payouts.csv").send(csv)
}
