import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { settings } from "../../../platform/settings/settings"
import OnboardingService from "../../../services/onboarding"
import type { OnboardingResponse, OnboardingStatus } from "../../../types/onboarding"
import { resolve } from "../../support/request"
import { AdminPostOnboardingReq } from "../../validators/onboarding"

const answer = async (
  req: MedusaRequest,
  status: OnboardingStatus,
): Promise<OnboardingResponse> => ({
  status,
  product: await resolve(req, OnboardingService).productToPreview(status),
  type: settings().onboardingType,
  storefront_url: settings().storefrontUrl,
})

/** Gives the onboarding's progress, which follows the store's products and orders. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(await answer(req, await resolve(req, OnboardingService).retrieve()))
}

/** Saves the onboarding's progress. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const changes = await validator(AdminPostOnboardingReq, req.body)
  res.json(await answer(req, await resolve(req, OnboardingService).update(changes)))
}
