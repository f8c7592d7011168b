import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import { paged } from "../../../../../api/validators/paging"
import ReviewService from "../../../services/review"
import { AdminGetReviewsParams } from "../../validators"

/** Lists reviews, hidden ones too. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetReviewsParams, req.query)
  const service = resolve(req, ReviewService)
  const [reviews, count] = await service.listAndCount(...paged(query, "-created_at"))
  res.json({ reviews, count, offset: query.offset, limit: query.limit })
}
