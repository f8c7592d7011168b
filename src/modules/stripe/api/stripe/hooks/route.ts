import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { settings } from "../../../../../platform/settings/settings"
import { takeStripeEvent } from "../../take-event"

/** Takes Stripe's signed events about payments and refunds. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await takeStripeEvent(req, settings().stripe?.webhookSecrets)
  res.sendStatus(200)
}
