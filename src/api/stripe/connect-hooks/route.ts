import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../support/request"

/** Takes Stripe Connect's signed events. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const body = req.rawBody ?? Buffer.alloc(0)
  await resolve(req, "stripeConnectService").receive(body, req.get("Stripe-Signature") ?? "")
  res.sendStatus(200)
}
