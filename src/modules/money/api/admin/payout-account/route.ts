import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { auditAs } from "../../../../../api/middlewares/audit"
import { resolve } from "../../../../../api/support/request"
import { settings } from "../../../../../platform/settings/settings"
import PayoutAccountService from "../../../services/payout-account"
import PayoutProviderService from "../../../services/payout-provider"
import { AdminGetPayoutAccountParams, AdminPostPayoutAccountReq } from "../../validators"

const has_stripe = Boolean(settings().stripe)

/** Gives where a store's payouts go. With `refresh=true`, Stripe is asked whether a block still holds. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id, refresh } = await validator(AdminGetPayoutAccountParams, req.query)
  const payout_account = await resolve(req, PayoutAccountService).retrieve(
    store_id,
    refresh === "true",
  )
  const provider = resolve(req, PayoutProviderService).forAccount(payout_account).id
  res.json({ payout_account, provider, has_stripe })
}

/** Sets a store's bank account. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id, bank_account } = await validator(AdminPostPayoutAccountReq, req.body)
  const accounts = resolve(req, PayoutAccountService)
  const payout_account = await accounts.setBankAccount(store_id, bank_account)
  auditAs(res, payout_account.store_id)
  const provider = resolve(req, PayoutProviderService).forAccount(payout_account).id
  res.json({ payout_account, provider, has_stripe })
}
