import { isoTime } from "../../../platform/database/json-sql"
import { priceRowsSql } from "../../../selling/prices"
import { availableStockSql } from "../../../selling/stock"
import { productRatesSql } from "../../../selling/tax"
import { SALES_DAYS, UNITS_PER_SHOPPER } from "./popularity"

// SQL fragments that read what search needs about a product. They expect the alias `product`.

const VARIANTS =
  "FROM product_variant variant WHERE variant.product_id = product.id AND variant.deleted_at IS NULL"

export const ofVariants = (column: string): string =>
  `ARRAY(SELECT ${column} ${VARIANTS} ORDER BY variant.id)`

const STOCKS = ofVariants(availableStockSql("variant"))

/** A list of `PriceRow`s for each variant. */
export const PRICES = `to_json(${ofVariants(priceRowsSql())})`

/**
 * SQL for the sum, in percent, of the product's tax rates that override a region's rate. The result
 * is null if there are none.
 */
export const overridingRateSql = (regionId: string): string => `
  (SELECT sum(coalesce((rate ->> 'rate')::real, 0)) FROM json_array_elements(${productRatesSql("rate.rate", regionId)}) rate)`

/** SQL for an email address without its `+tag`, since all tags reach the same person. */
const mailbox = (column: string): string =>
  `CASE WHEN ${column} LIKE '%+%' THEN regexp_replace(${column}, '[+][^@]*', '') ELSE ${column} END`

/**
 * Selects a product's recent `sales` in units, and the time of the oldest as `first_sale`. One
 * shopper counts for a few units at most, an unpaid order counts half, and orders by the store's
 * own staff do not count.
 */
export const SALES = `
  SELECT coalesce(sum(least(units, ${UNITS_PER_SHOPPER})), 0)::real AS sales, ${isoTime("min(first)")} AS first_sale FROM (
    SELECT ${mailbox("sold.email")} COLLATE "C" AS mailbox, min(sold.created_at) AS first, sum((quantity - coalesce(returned_quantity, 0))
      * CASE WHEN payment_status IN ('captured', 'partially_refunded') THEN 1 ELSE 0.5 END) AS units
    FROM product_variant variant JOIN line_item line ON line.variant_id = variant.id
    JOIN "order" sold ON sold.id = line.order_id
    WHERE variant.product_id = product.id AND sold.created_at > now() - interval '${SALES_DAYS} days'
      AND sold.status <> 'canceled' AND payment_status <> 'refunded' AND NOT is_sample AND unit_price > 0
      AND (sold.parent_order_id IS NOT NULL OR NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sold.id))
    GROUP BY 1) shoppers
  WHERE mailbox <> ALL (ARRAY(SELECT ${mailbox("email")} COLLATE "C" FROM "user" WHERE store_id = product.store_id))`

/** Selects every field of `PopularityFacts` except `sales`. */
export const POPULARITY_FACTS = `
  ${isoTime("product.created_at")} AS created_at, product.rating::real, product.review_count, to_json(${STOCKS}) AS stocks`
