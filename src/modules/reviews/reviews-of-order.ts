import type { EntityManager } from "typeorm"
import { PUBLIC_REVIEW_FIELDS } from "../../types/review"
import type { OwnReview } from "../../types/storefront"

/** An order that an account has taken over keeps the reviews that its guest wrote. */
const REVIEWS = `
  SELECT ${PUBLIC_REVIEW_FIELDS.map((field) => `review.${field}`).join(", ")}, review.status
  FROM "order" purchase
  JOIN customer ON customer.id = purchase.customer_id OR (customer.email = purchase.email AND NOT has_account)
  JOIN review ON review.customer_id = customer.id
  WHERE purchase.id = $1 AND review.product_id IN (
    SELECT variant.product_id FROM line_item line JOIN product_variant variant ON variant.id = variant_id
    WHERE line.order_id = $1 AND line.shipped_quantity > 0)
  ORDER BY review.id`

/**
 * The reviews that a purchase's customer has written of its shipped products. Anyone can order
 * under a guest's email address, so a hidden review comes without its texts.
 */
export async function reviewsOfOrder(manager: EntityManager, id: string): Promise<OwnReview[]> {
  const reviews: OwnReview[] = await manager.query(REVIEWS, [id])
  return reviews.map((review) =>
    review.status === "hidden" ? { ...review, text: null, reply: null } : review,
  )
}
