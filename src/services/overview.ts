import { actingStoreId } from "../access/actor"
import type { Excerpt, Overview } from "../types/overview"
import { BaseService } from "./support/base-service"

const EXCERPT = 5
const LOW_STOCK = 5

const sumOf = (...types: string[]): string =>
  `coalesce(sum(amount) FILTER (WHERE type IN ('${types.join("', '")}')), 0)`

const FIGURES = `
  ${sumOf("sale", "marketplace_funding")}::float8 AS gross_sales,
  (-${sumOf("refund", "marketplace_funding_reversal")})::float8 AS refunds,
  (-${sumOf("commission", "commission_reversal")})::float8 AS commission,
  (-${sumOf("tax_withheld", "tax_withheld_reversal")})::float8 AS tax_withheld,
  coalesce(sum(amount), 0)::float8 AS earnings`

const listOf = (query: string): string =>
  `(SELECT coalesce(json_agg(listed), '[]') FROM (${query}) listed)`

const SALES = `
  WITH period AS (SELECT (now() AT TIME ZONE 'UTC')::date - $2::int + 1 AS first),
  entry AS (
    SELECT *, (created_at AT TIME ZONE 'UTC')::date AS date FROM ledger_entry, period
    WHERE order_id IS NOT NULL AND ($1::text IS NULL OR store_id = $1)
      AND created_at >= first::timestamp AT TIME ZONE 'UTC')
  SELECT currency_code, ${FIGURES},
    ${listOf(`
      SELECT day.date, ${FIGURES}
      FROM (SELECT first + n AS date FROM period, generate_series(0, $2 - 1) n) day
      LEFT JOIN entry ON entry.date = day.date AND entry.currency_code = whole.currency_code
      GROUP BY day.date ORDER BY day.date`)} AS days,
    ${listOf(`
      SELECT store_id, name, ${FIGURES} FROM entry JOIN store ON store.id = store_id
      WHERE entry.currency_code = whole.currency_code
      GROUP BY store_id, name ORDER BY gross_sales DESC, store_id LIMIT ${EXCERPT}`)} AS top_stores,
    ${listOf(`
      SELECT product_id, max(line.title) AS title,
        sum(quantity - coalesce(returned_quantity, 0)) AS quantity
      FROM "order" sold JOIN line_item line ON line.order_id = sold.id
      JOIN product_variant variant ON variant.id = line.variant_id
      WHERE sold.status <> 'canceled' AND quantity > coalesce(returned_quantity, 0) AND sold.id IN (
        SELECT order_id FROM entry
        WHERE type IN ('sale', 'marketplace_funding') AND currency_code = whole.currency_code)
      GROUP BY product_id ORDER BY quantity DESC, product_id LIMIT ${EXCERPT}`)} AS best_sellers
  FROM entry whole GROUP BY currency_code ORDER BY count(*) DESC, currency_code`

const ORDERS_TO_SHIP = `
  SELECT sold.id, display_id, sold.created_at,
    sum(quantity - coalesce(shipped_quantity, 0))::int AS quantity
  FROM "order" sold JOIN order_share share ON share.order_id = sold.id
  JOIN line_item line ON line.order_id = sold.id AND quantity > coalesce(shipped_quantity, 0)
  WHERE sold.store_id = $1 AND sold.status IN ('pending', 'requires_action')
    AND sold.payment_status <> 'refunded' AND share.shipped_at IS NULL
  GROUP BY sold.id ORDER BY sold.created_at, sold.id`

const LOW_IN_STOCK = `
  SELECT variant.id, product_id, product.title AS product_title, variant.title, inventory_quantity
  FROM product JOIN product_variant variant ON variant.product_id = product.id
  WHERE product.store_id = $1 AND product.status = 'published' AND product.deleted_at IS NULL
    AND variant.deleted_at IS NULL AND manage_inventory AND inventory_quantity <= ${LOW_STOCK}
  ORDER BY inventory_quantity, variant.id`

const WAITING = `
  SELECT (SELECT count(*)::int FROM store WHERE status = 'pending') AS stores,
    (SELECT count(*)::int FROM product WHERE status = 'proposed' AND deleted_at IS NULL) AS products,
    (SELECT count(*)::int FROM "order" WHERE parent_order_id IS NULL AND NOT is_sample
       AND payment_status = 'awaiting' AND status <> 'canceled') AS payments,
    (SELECT count(*)::int FROM payout WHERE status = 'pending') AS payouts,
    (SELECT count(*)::int FROM dispute WHERE status = 'open') AS disputes`

export default class OverviewService extends BaseService {
  /** The last days, today included: of one store, or for a super-admin of the whole marketplace. */
  async retrieve(days: number, storeId?: string): Promise<Overview> {
    const manager = this.activeManager_
    if (!storeId && !actingStoreId()) {
      const [waiting] = await manager.query(WAITING)
      return { currencies: await manager.query(SALES, [null, days]), waiting }
    }
    const id = await this.__container__.ledgerService.storeFor(storeId)
    return {
      currencies: await manager.query(SALES, [id, days]),
      orders_to_ship: await this.excerpt(ORDERS_TO_SHIP, id),
      low_stock: await this.excerpt(LOW_IN_STOCK, id),
    }
  }

  private async excerpt<T>(query: string, storeId: string): Promise<Excerpt<T>> {
    const [excerpt] = await this.activeManager_.query(
      `SELECT (SELECT count(*)::int FROM (${query}) whole) AS count,
         ${listOf(`${query} LIMIT ${EXCERPT}`)} AS items`,
      [storeId],
    )
    return excerpt
  }
}
