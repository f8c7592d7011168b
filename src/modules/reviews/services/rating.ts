import { isPublishedSql } from "../../../selling/for-sale"
import { RELISTINGS } from "../../../selling/relisting"
import { BaseService } from "../../../services/support/base-service"
import { IS_COUNTED, MAX_CRITICAL_RATING } from "../eligibility"

/**
 * Recomputes the rating of the product or the store `$1`. Each buyer has one vote: their lowest
 * rating of a product, and for a store the mean of these.
 */
const recountSql = (table: "product" | "store"): string => `
  UPDATE ${table} SET (rating, review_count) = (
    SELECT round(avg(vote), 2), coalesce(sum(reviews), 0) FROM (
      SELECT avg(lowest) AS vote, sum(reviews) AS reviews FROM (
        SELECT coalesce(mailbox, customer_id) AS buyer, min(rating) AS lowest, count(*) AS reviews FROM review
        WHERE ${table}_id = $1 AND status = 'published' AND is_counted GROUP BY 1, product_id) by_product
      GROUP BY buyer) by_buyer)
  WHERE id = $1`

/** Selects the poorly rated products that have been withdrawn, each with its oldest relisting. */
const RELISTED_TO_SHED_REVIEWS = `
  SELECT product.id, product.store_id, successor.id AS relisted_id FROM product, LATERAL (
    SELECT listed.id FROM (${RELISTINGS}) relisting JOIN product listed ON listed.id = relisted_id
    WHERE original_id = product.id AND ${isPublishedSql("listed")} ORDER BY listed.id LIMIT 1) successor
  WHERE product.review_count > 0 AND product.rating <= ${MAX_CRITICAL_RATING} AND NOT ${isPublishedSql("product")}
  LIMIT 100`

/** After this many days, a higher price is no sign that the price of the sale was a pretence. */
const RECHECK_DAYS = 90
const RECHECK_BATCH = 500

/** Selects the next recent reviews after the id `$1`, and whether each is counted wrongly by now. */
const NEXT_TO_RECHECK = `
  SELECT id, order_id, store_id, is_counted <> ${IS_COUNTED} AS is_wrong FROM review
  WHERE id > $1 AND order_id IS NOT NULL AND created_at > now() - interval '${RECHECK_DAYS} days'
  ORDER BY id LIMIT ${RECHECK_BATCH}`

let lastRechecked = ""

/** Keeps `rating` and `review_count` of products and stores in step with their reviews. */
export default class RatingService extends BaseService {
  /** Runs a change of reviews under the store's review lock, and then recomputes the ratings. */
  recountAfter<T>(
    storeId: string | null,
    productIds: string[],
    change: () => Promise<T>,
  ): Promise<T> {
    return this.atomicPhase_(async (manager) => {
      await this.lock(storeId)
      const result = await change()
      for (const id of productIds) await manager.query(recountSql("product"), [id])
      await manager.query(recountSql("store"), [storeId])
      return result
    })
  }

  /** Decides again which reviews of a store order or an unsplit order count. */
  recountOrder(orderId: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const [order]: { purchase_id: string; store_id: string | null }[] = await manager.query(
        `SELECT coalesce(parent_order_id, sold.id) AS purchase_id, store.id AS store_id
         FROM "order" sold LEFT JOIN store ON store.id = sold.store_id AND NOT is_default WHERE sold.id = $1`,
        [orderId],
      )
      if (order) await this.recountPurchase(order.purchase_id, order.store_id)
    })
  }

  /**
   * Checks the next batch of recent reviews, and starts over after the last. A sale can stop being
   * genuine without any change to its order, as when a store lowers a price only to buy at it.
   */
  async recheckNext(): Promise<void> {
    const reviews: { id: string; order_id: string; store_id: string | null; is_wrong: boolean }[] =
      await this.activeManager_.query(NEXT_TO_RECHECK, [lastRechecked])
    for (const { order_id, store_id, is_wrong } of reviews)
      if (is_wrong) await this.recountPurchase(order_id, store_id)
    lastRechecked = reviews.length < RECHECK_BATCH ? "" : reviews[reviews.length - 1].id
  }

  /**
   * Moves the reviews of poorly rated products to their relistings. Good reviews stay, or a store
   * could gather the reviews of many products on one.
   */
  async followRelistings(): Promise<void> {
    const moves: { id: string; store_id: string | null; relisted_id: string }[] =
      await this.activeManager_.query(RELISTED_TO_SHED_REVIEWS)
    for (const { id, store_id, relisted_id } of moves) {
      await this.recountAfter(store_id, [id, relisted_id], () =>
        this.activeManager_.query(
          `UPDATE review SET product_id = $2, moved_from_product_id = coalesce(moved_from_product_id, product_id)
           WHERE product_id = $1`,
          [id, relisted_id],
        ),
      )
    }
  }

  private recountPurchase(purchaseId: string, storeId: string | null): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      // The lock comes first, so that a review which is being written is not missed.
      await this.lock(storeId)
      const [changed]: [{ product_id: string }[]] = await manager.query(
        `UPDATE review SET is_counted = NOT is_counted
         WHERE order_id = $1 AND store_id IS NOT DISTINCT FROM $2 AND is_counted <> ${IS_COUNTED} RETURNING product_id`,
        [purchaseId, storeId],
      )
      const productIds = changed.map(({ product_id }) => product_id)
      if (changed.length) await this.recountAfter(storeId, productIds, async () => undefined)
    })
  }

  private async lock(storeId: string | null): Promise<void> {
    await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext($1))", [
      `reviews:${storeId}`,
    ])
  }
}
