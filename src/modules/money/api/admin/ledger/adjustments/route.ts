import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import LedgerService from "../../../../services/ledger"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostAdjustmentsReq } from "../../../validators"

/** Adjusts a store's balance. An `Idempotency-Key` header makes it safe to repeat. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const adjustment = await validator(AdminPostAdjustmentsReq, req.body)
  const key = req.get("Idempotency-Key") || undefined
  res.json({ entry: await resolve(req, LedgerService).adjust(adjustment, key) })
}
