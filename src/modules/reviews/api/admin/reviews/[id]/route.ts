import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import ReviewService from "../../../../services/review"

/** Gives a review. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ review: await resolve(req, ReviewService).retrieve(req.params.id) })
}
