import type { MedusaRequest } from "@medusajs/medusa"
import StripeTaskService from "../services/stripe-task"
import { verify } from "../events"
import { resolve } from "../../../api/support/request"

export async function takeStripeEvent(req: MedusaRequest, secrets: string[] = []): Promise<void> {
  const event = verify(req.rawBody ?? Buffer.alloc(0), req.get("Stripe-Signature") ?? "", secrets)
  await resolve(req, StripeTaskService).receive(event)
}
