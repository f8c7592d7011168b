import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../../../services/payout"
import { resolve } from "../../../../../../../api/support/request"
import { AdminPostPayoutFailedReq } from "../../../../validators"

/** Marks a manual payout as failed, which returns its money to the balance. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reason } = await validator(AdminPostPayoutFailedReq, req.body)
  const payouts = resolve(req, PayoutService)
  res.json({ payout: await payouts.mark(req.params.id, { status: "failed", problem: reason }) })
}
