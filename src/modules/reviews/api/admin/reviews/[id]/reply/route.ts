import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ReviewService from "../../../../../services/review"
import { AdminPostReviewReplyReq } from "../../../../validators"

/** Sets or removes the store's reply. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reply } = await validator(AdminPostReviewReplyReq, req.body)
  res.json({ review: await resolve(req, ReviewService).reply(req.params.id, reply) })
}
