import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import StripeReturnService from "../../../../services/stripe-return"
import { StorePostStripeReturnReq } from "../../../validators"

/** Says what has become of a payment, to whoever has its client secret, and places its order if it is paid. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { payment_intent, payment_intent_client_secret } = await validator(
    StorePostStripeReturnReq,
    req.body,
  )
  const returns = resolve(req, StripeReturnService)
  res.json({ payment: await returns.finish(payment_intent, payment_intent_client_secret) })
}
