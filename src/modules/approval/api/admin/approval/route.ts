import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import ProductApprovalService from "../../../services/product-approval"

/** Says whether the caller's products need a super-admin's approval. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ needs_review: resolve(req, ProductApprovalService).needsReview() })
}
