// The rules for who may review a product, and for which reviews count toward its rating. A store
// must be able neither to block a buyer's review nor to write its own. So the right to review is
// wide, but only a genuine sale can raise a rating.
import {
  BUYER_MAILBOXES,
  IS_GENUINE_SALE,
  mailboxSql,
  SOLD_LINES,
  TEAM,
} from "../orders/after-sale/genuine-sales"

/** A review with up to this many stars is critical, and always counts. */
export const MAX_CRITICAL_RATING = 3

/** A buyer can review this many days after ordering, even if nothing is marked as shipped. */
export const DAYS_TO_WAIT = 14

/** A refund does not undo the payment, or a store could prevent a review by refunding. */
const WAS_PAID = `
  sold.payment_status IN ('captured', 'partially_refunded', 'refunded')
  AND (EXISTS (SELECT 1 FROM order_share WHERE order_id = sold.id AND paid + gift_card_total > 0)
    OR EXISTS (SELECT 1 FROM payment WHERE order_id = sold.id AND amount > 0)
    OR EXISTS (SELECT 1 FROM gift_card_transaction WHERE order_id = sold.id AND amount > 0))`

/** A shopper's own cancellation does not count, or a rival could review at no cost. */
const HAS_OUTCOME = `
  (line.shipped_quantity > 0 OR CASE WHEN sold.status = 'canceled'
    THEN EXISTS (SELECT 1 FROM markethall_store_cancellation WHERE order_id = sold.id)
    ELSE sold.payment_status = 'refunded' OR sold.created_at < now() - interval '${DAYS_TO_WAIT} days' END)`

/**
 * Whether the buyer was on the store's team before first ordering from the store. A store can add
 * any address to its team, so joining later must not take away the right to review.
 */
const WAS_ON_TEAM = `EXISTS (
  SELECT 1 FROM (${TEAM}) team WHERE mailbox = ANY(${BUYER_MAILBOXES}) AND NOT EXISTS (
    SELECT 1 FROM "order" earlier
    WHERE (earlier.store_id = sold.store_id OR earlier.id = sold.id) AND earlier.created_at < since
      AND (earlier.customer_id = sold.customer_id OR ${mailboxSql("earlier.email")} = mailbox)))`

const PURCHASE_ID = "coalesce(sold.parent_order_id, sold.id)"

const LINES = `${SOLD_LINES} JOIN product ON product.id = variant.product_id`

/** A purchase that gives the right to review a product, unless `was_on_team`. */
export interface ReviewablePurchase {
  order_id: string
  store_id: string | null
  mailbox: string
  has_account: boolean
  was_on_team: boolean
}

/**
 * Selects the best `ReviewablePurchase` of the customer `$1` for the product `$2`. If `$3` is set,
 * only that order is considered.
 */
export const REVIEWABLE_PURCHASE = `
  SELECT ${PURCHASE_ID} AS order_id, product.store_id, ${mailboxSql("sold.email")} AS mailbox, buyer.has_account,
    ${IS_GENUINE_SALE} AS is_genuine, ${WAS_ON_TEAM} AS was_on_team
  FROM ${LINES}
  WHERE sold.customer_id = $1 AND product.id = $2 AND ($3::text IS NULL OR $3 IN (sold.id, sold.parent_order_id))
    AND ${WAS_PAID} AND ${HAS_OUTCOME}
  ORDER BY was_on_team DESC, is_genuine DESC, sold.id LIMIT 1`

/** Selects the products that the buyer of the order `$1` can still review, as `rulesOut` has it. */
export const PRODUCTS_TO_REVIEW = `
  SELECT DISTINCT product.id FROM ${LINES}
  WHERE $1 IN (sold.id, sold.parent_order_id) AND ${WAS_PAID} AND ${HAS_OUTCOME} AND NOT ${WAS_ON_TEAM}
    AND NOT EXISTS (SELECT 1 FROM review WHERE product.id IN (review.product_id, moved_from_product_id)
      AND (review.order_id = ${PURCHASE_ID}
        OR review.customer_id = buyer.id AND (buyer.has_account OR review.order_id IS NULL)
        OR review.rating = 1 AND review.mailbox = ${mailboxSql("sold.email")}))
  ORDER BY 1`

/** An SQL condition: the row `review` counts toward the ratings. */
export const IS_COUNTED = `(review.rating <= ${MAX_CRITICAL_RATING} OR EXISTS (
  SELECT 1 FROM ${LINES}
  WHERE review.order_id IN (sold.id, sold.parent_order_id)
    AND product.id = coalesce(review.moved_from_product_id, review.product_id) AND ${IS_GENUINE_SALE}))`

interface EarlierReview {
  customer_id: string
  order_id: string | null
  mailbox: string | null
  rating: number
}

/**
 * Whether a buyer's earlier review of a product rules out a new review. A store can order as a
 * guest under its buyer's address and review first. So another purchase under the same mailbox can
 * still add a review with fewer stars.
 */
export function rulesOut(
  earlier: EarlierReview,
  { customer_id, rating }: Pick<EarlierReview, "customer_id" | "rating">,
  purchase: ReviewablePurchase,
): boolean {
  const isSameCustomer = earlier.customer_id === customer_id
  if (earlier.order_id === purchase.order_id) return true
  if (isSameCustomer && (purchase.has_account || !earlier.order_id)) return true
  return (isSameCustomer || earlier.mailbox === purchase.mailbox) && rating >= earlier.rating
}
