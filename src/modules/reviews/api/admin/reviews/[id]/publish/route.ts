import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ReviewService from "../../../../../services/review"

/** Shows a hidden review again. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ review: await resolve(req, ReviewService).moderate(req.params.id, "published") })
}
