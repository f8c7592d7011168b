import type { EntityManager } from "typeorm"
import { PUBLIC_REVIEW_FIELDS } from "../../types/review"
import type { OwnReview } from "../../types/storefront"

const FIELDS = PUBLIC_REVIEW_FIELDS.filter((field) => field !== "product_id")

/** A review that has moved to a relisting is given with the product that was bought. */
const BOUGHT_PRODUCT = "coalesce(review.moved_from_product_id, review.product_id)"

/**
 * A review from an earlier release names no order, and is found by its customer. An order that an
 * account has taken over keeps such a review of its guest.
 */
const REVIEWS = `
  SELECT ${FIELDS.map((field) => `review.${field}`).join(", ")}, ${BOUGHT_PRODUCT} AS product_id, review.status
  FROM review
  WHERE id IN (
      SELECT id FROM review WHERE order_id = $1
      UNION SELECT own.id FROM "order" purchase
      JOIN customer ON customer.id = purchase.customer_id OR (customer.email = purchase.email AND NOT has_account)
      JOIN review own ON own.customer_id = customer.id
      WHERE purchase.id = $1 AND (has_account OR own.order_id IS NULL))
    AND ${BOUGHT_PRODUCT} IN (
      SELECT variant.product_id FROM line_item line JOIN product_variant variant ON variant.id = variant_id
      WHERE line.order_id = $1)
  ORDER BY review.id`

/**
 * The reviews that a purchase's customer has written of its products. Anyone can order under a
 * guest's email address, so a hidden review comes without its texts.
 */
export async function reviewsOfOrder(manager: EntityManager, id: string): Promise<OwnReview[]> {
  const reviews: OwnReview[] = await manager.query(REVIEWS, [id])
  return reviews.map((review) =>
    review.status === "hidden" ? { ...review, text: null, reply: null } : review,
  )
}
