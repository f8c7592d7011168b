import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

/** Releases a store order's earnings that were held for review. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, "fundingReviewService").release(req.params.id)
  const { earnings } = await resolve(req, "ledgerService").earningsOf(req.params.id)
  res.json({ earnings })
}
