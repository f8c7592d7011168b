import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { settings } from "../../../platform/settings/settings"
import OnboardingService from "../../../services/onboarding"
import type { OnboardingResponse, OnboardingStatus } from "../../../types/onboarding"
import { resolve } from "../../support/request"
import { AdminPostOnboardingReq } from "../../validators/onboarding"

const answer = (status: OnboardingStatus): OnboardingResponse => ({
  status,
  type: settings().onboardingType,
  storefront_url: settings().storefrontUrl,
})

/** Gives the onboarding's progress. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(answer(await resolve(req, OnboardingService).retrieve()))
}

/** Saves the onboarding's progress. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const changes = await validator(AdminPostOnboardingReq, req.body)
  res.json(answer(await resolve(req, OnboardingService).update(changes)))
}
