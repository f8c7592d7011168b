import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import StripeAccountService from "../../../../services/stripe-account"
import { markAsSecret } from "../../../../../../api/support/idempotency/secrets"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostStripeAccountReq } from "../../../../../money/api/validators"

/** Makes a link that signs in to the store's own Stripe dashboard. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(AdminPostStripeAccountReq, req.body)
  markAsSecret(res)
  res.json({ link: await resolve(req, StripeAccountService).dashboardLink(store_id) })
}
