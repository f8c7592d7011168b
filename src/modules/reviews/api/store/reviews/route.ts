import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import { paged } from "../../../../../api/validators/paging"
import { refusal } from "../../../refusals"
import ReviewService from "../../../services/review"
import { StoreGetReviewsParams, StorePostReviewsReq } from "../../validators"

/** Lists published reviews. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(StoreGetReviewsParams, req.query)
  const service = resolve(req, ReviewService)
  const [filters, page] = paged(query, "-created_at")
  // By default the reviews that count come first, so that a store cannot bury them under others.
  const order = query.order ? page.order : { is_counted: "DESC" as const, ...page.order }
  const [reviews, count] = await service.listAndCount(filters, {
    take: page.take,
    skip: page.skip,
    order,
  })
  res.json({ reviews, count, offset: query.offset, limit: query.limit })
}

/** Reviews a product that the signed-in customer has bought, or one of an order whose token is sent. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { order_id, ...review } = await validator(StorePostReviewsReq, req.body)
  const reviews = resolve(req, ReviewService)
  const customerId = req.user?.customer_id
  const writing = order_id
    ? reviews.createFromOrder(order_id, review)
    : customerId && reviews.create(customerId, review)
  if (!writing) throw refusal("review_needs_sign_in")
  res.json({ review: await writing })
}
