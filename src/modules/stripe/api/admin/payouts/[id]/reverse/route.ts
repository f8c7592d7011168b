import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import StripeConnectService from "../../../../../services/stripe-connect"
import { resolve } from "../../../../../../../api/support/request"
import { AdminPostPayoutReverseReq } from "../../../../../../money/api/validators"

/** Takes back a Stripe payout, or a part of it. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { amount } = await validator(AdminPostPayoutReverseReq, req.body)
  res.json({ payout: await resolve(req, StripeConnectService).reverse(req.params.id, amount) })
}
