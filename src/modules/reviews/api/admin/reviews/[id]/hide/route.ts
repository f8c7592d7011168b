import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ReviewService from "../../../../../services/review"
import { AdminPostReviewHideReq } from "../../../../validators"

/** Hides a review from shoppers. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reason } = await validator(AdminPostReviewHideReq, req.body)
  res.json({
    review: await resolve(req, ReviewService).moderate(req.params.id, "hidden", reason),
  })
}
