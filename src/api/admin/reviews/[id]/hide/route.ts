import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import ReviewService from "../../../../../services/review"
import { resolve } from "../../../../support/request"
import { AdminPostReviewHideReq } from "../../../../validators/catalogue"

/** Hides a review from shoppers. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reason } = await validator(AdminPostReviewHideReq, req.body)
  res.json({
    review: await resolve(req, ReviewService).moderate(req.params.id, "hidden", reason),
  })
}
