import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ReviewService from "../../../../../services/review"

/** Says which products of a purchase the shopper can review now. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ product_ids: await resolve(req, ReviewService).productsToReview(req.params.id) })
}
