import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import PayoutRunService from "../../../../services/payout-run"
import { StoreChoice } from "../../../validators"

/** Lists what a payout run would pay now, and changes nothing. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreChoice, req.query)
  res.json({ payouts: await resolve(req, PayoutRunService).preview(store_id) })
}
