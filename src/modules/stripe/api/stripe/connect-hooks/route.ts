import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { settings } from "../../../../../platform/settings/settings"
import { takeStripeEvent } from "../../take-event"

/** Takes Stripe Connect's signed events. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await takeStripeEvent(req, settings().stripe?.connectWebhookSecrets)
  res.sendStatus(200)
}
