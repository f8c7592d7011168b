import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutRunService from "../../../../services/payout-run"
import { resolve } from "../../../../../../api/support/request"
import { StoreChoice } from "../../../validators"

/** Pays out what is available, to every store or to one. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreChoice, req.body)
  res.json(await resolve(req, PayoutRunService).run(store_id))
}
