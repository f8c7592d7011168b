import { isoTime } from "../../../platform/database/json-sql"
import { priceRowsSql } from "../../../selling/prices"
import { firstListedSql } from "../../../selling/relisting"
import { availableStockSql } from "../../../selling/stock"
import { productRatesSql } from "../../../selling/tax"
import { IS_GENUINE_SALE, mailboxSql, SOLD_LINES } from "../../orders/after-sale/genuine-sales"
import { SALES_DAYS } from "./popularity"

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

/**
 * Selects a product's recent `sales`, and the time of the oldest as `first_sale`. Each buyer counts
 * once. The customer's address is used, because an account can order under several.
 */
export const SALES = `
  SELECT count(DISTINCT ${mailboxSql("buyer.email")} COLLATE "C")::real AS sales,
    ${isoTime("min(sold.created_at)")} AS first_sale
  FROM ${SOLD_LINES}
  WHERE variant.product_id = product.id AND sold.created_at > now() - interval '${SALES_DAYS} days' AND ${IS_GENUINE_SALE}`

/** Selects every field of `PopularityFacts` except `sales`, given when the product was first listed. */
export const popularityFactsSql = (firstListed: string): string => `
  ${isoTime(firstListed)} AS created_at, product.rating::real, product.review_count, to_json(${STOCKS}) AS stocks`

export const POPULARITY_FACTS = popularityFactsSql(firstListedSql("product"))
