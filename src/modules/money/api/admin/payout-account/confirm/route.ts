import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutAccountService from "../../../../services/payout-account"
import { auditAs } from "../../../../../../api/middlewares/audit"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostPayoutAccountConfirmReq } from "../../../validators"

/** Lets payouts go to a store's changed account at once. 409 if its `waits_until` is no longer the one sent. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id, waits_until } = await validator(AdminPostPayoutAccountConfirmReq, req.body)
  const payout_account = await resolve(req, PayoutAccountService).confirm(store_id, waits_until)
  auditAs(res, payout_account.store_id)
  res.json({ payout_account })
}
