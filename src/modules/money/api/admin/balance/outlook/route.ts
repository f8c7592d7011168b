import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import OutlookService from "../../../../services/outlook"
import { StoreChoice } from "../../../validators"

/** Says when each pending amount becomes available, when the next payout is, and why a balance is below zero. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreChoice, req.query)
  res.json({ outlook: await resolve(req, OutlookService).retrieve(store_id) })
}
