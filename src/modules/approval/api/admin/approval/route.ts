import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { needsReview } from "../../../../../access/review"

/** Says whether the caller's products need a super-admin's approval. */
export async function GET(_req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ needs_review: needsReview() })
}
