import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { payoutProvider } from "../../../services/payout-run"
import { auditAs } from "../../middlewares/audit"
import { resolve } from "../../support/request"
import { AdminPostPayoutAccountReq, StoreChoice } from "../../validators/money"

/** Gives where a store's payouts go. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreChoice, req.query)
  const payout_account = await resolve(req, "payoutAccountService").retrieve(store_id)
  res.json({ payout_account, provider: payoutProvider().id })
}

/** Sets a store's bank account. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id, bank_account } = await validator(AdminPostPayoutAccountReq, req.body)
  const accounts = resolve(req, "payoutAccountService")
  const payout_account = await accounts.setBankAccount(store_id, bank_account)
  auditAs(res, payout_account.store_id)
  res.json({ payout_account, provider: payoutProvider().id })
}
