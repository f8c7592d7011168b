import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../../../services/payout"
import { resolve } from "../../../../../../../api/support/request"
import { AdminPostPayoutPaidReq } from "../../../../validators"

/** Marks a manual payout as paid. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reference, only_if_payable } = await validator(AdminPostPayoutPaidReq, req.body)
  const payouts = resolve(req, PayoutService)
  const outcome = { status: "paid", reference } as const
  res.json({
    payout: await payouts.mark(req.params.id, outcome, { onlyIfPayable: only_if_payable }),
  })
}
