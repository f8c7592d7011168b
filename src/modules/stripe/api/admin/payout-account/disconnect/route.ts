import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutAccountService from "../../../../../money/services/payout-account"
import { auditAs } from "../../../../../../api/middlewares/audit"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostStripeAccountReq } from "../../../../../money/api/validators"

/** Forgets a store's Stripe account, so that it can connect another or be paid by hand. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(AdminPostStripeAccountReq, req.body)
  const payout_account = await resolve(req, PayoutAccountService).setStripeAccount(store_id, null)
  auditAs(res, payout_account.store_id)
  res.json({ payout_account })
}
