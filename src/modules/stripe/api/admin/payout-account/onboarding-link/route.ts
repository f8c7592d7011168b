import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import StripeAccountService from "../../../../services/stripe-account"
import { markAsSecret } from "../../../../../../api/support/idempotency/secrets"
import { resolve } from "../../../../../../api/support/request"
import { AdminPostOnboardingLinkReq } from "../../../../../money/api/validators"

/** Makes a link to Stripe's onboarding. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id, country } = await validator(AdminPostOnboardingLinkReq, req.body)
  const accounts = resolve(req, StripeAccountService)
  markAsSecret(res)
  res.json({ link: await accounts.onboardingLink(store_id, country?.toUpperCase()) })
}
