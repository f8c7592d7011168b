import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import FundingReviewService from "../../../../../services/funding-review"
import LedgerService from "../../../../../services/ledger"
import { resolve } from "../../../../../../../api/support/request"

/** Releases a store order's earnings that were held for review. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, FundingReviewService).release(req.params.id)
  const { earnings } = await resolve(req, LedgerService).earningsOf(req.params.id)
  res.json({ earnings })
}
