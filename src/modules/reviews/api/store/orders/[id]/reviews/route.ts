import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../../api/support/request"
import { reviewsOfOrder } from "../../../../../reviews-of-order"

/** Lists the shopper's own reviews of a purchase's products. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ reviews: await reviewsOfOrder(managerOf(req), req.params.id) })
}
