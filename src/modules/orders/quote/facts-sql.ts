import { isoTime, many, one } from "../../../platform/database/json-sql"
import { isAwaySql, isOpenSql, isPublishedSql } from "../../../selling/for-sale"
import { priceRowsSql } from "../../../selling/prices"
import { availableStockSql } from "../../../selling/stock"
import { productRatesSql } from "../../../selling/tax"
import { UNIT_WEIGHT_SQL } from "../../../services/support/shipping-terms"

/** The special rates, or else the region's. */
const ratesFrom = (special: string): string => `
  coalesce(
    (SELECT json_agg(coalesce((rate ->> 'rate')::real, 0)) FROM json_array_elements(${special}) rate),
    json_build_array(region.tax_rate))`

const PRODUCT = one(`
  SELECT product.id, product.type_id, product.collection_id,
    ARRAY(SELECT product_tag_id FROM product_tags WHERE product_id = product.id) AS tag_ids,
    product.discountable AND NOT product.is_giftcard AS is_discountable,
    ${isPublishedSql("product")} AS is_published,
    product.deleted_at IS NOT NULL OR variant.deleted_at IS NOT NULL AS is_deleted,
    cart.sales_channel_id IS NULL OR EXISTS (
      SELECT 1 FROM product_sales_channel
      WHERE product_id = product.id AND sales_channel_id = cart.sales_channel_id) AS is_in_channel,
    ${one(`
      SELECT profile.id, profile.name, EXISTS (
        SELECT 1 FROM shipping_option WHERE profile_id = profile.id AND region_id = region.id
          AND deleted_at IS NULL AND NOT is_return AND NOT admin_only) AS has_options
      FROM product_shipping_profile link JOIN shipping_profile profile ON profile.id = link.profile_id
      WHERE link.product_id = product.id AND profile.deleted_at IS NULL
        AND profile.store_id IS NOT DISTINCT FROM product.store_id LIMIT 1`)} AS profile,
    ${availableStockSql("variant")} AS stock, ${UNIT_WEIGHT_SQL} AS weight,
    ${priceRowsSql()} AS prices
  WHERE product.id IS NOT NULL`)

// Lines and methods are sorted otherwise than their index, which a plan for a small table would walk whole.
// Medusa marks a line that was given its price as one that must not be merged with another.
const LINES = many(`
  SELECT line.id, line.title, line.quantity, line.variant_id, line.is_giftcard, line.unit_price,
    line.includes_tax, line.allow_discounts, line.has_shipping, line.is_quoted,
    line.variant_id IS NULL OR NOT line.should_merge AS is_agreed,
    ${many(`
      SELECT discount_id, round(amount)::int AS amount, included_tax FROM line_item_adjustment
      WHERE item_id = line.id ORDER BY discount_id`)} AS adjustments,
    CASE WHEN variant.id IS NULL OR variant.deleted_at IS NOT NULL THEN '[]'
      ELSE ${ratesFrom(productRatesSql("rate.rate", "region.id"))} END AS rates,
    ${one(`
      SELECT product.store_id AS id, name, ${isOpenSql("store")} AND NOT ${isAwaySql("store")} AS is_selling,
      CASE WHEN ${isOpenSql("store")} AND ${isAwaySql("store")} 
        THEN to_char(away_until AT TIME ZONE markethall_time_zone, 'YYYY-MM-DD') END AS away_until FROM store
      WHERE store.id = coalesce(product.store_id, (SELECT id FROM store WHERE is_default))`)} AS store,
    ${PRODUCT} AS product
  FROM line_item line LEFT JOIN product_variant variant ON variant.id = line.variant_id
  LEFT JOIN product ON product.id = variant.product_id
  WHERE line.cart_id = cart.id ORDER BY line.id COLLATE "C"`)

const METHODS = many(`
  SELECT method.id, method.price, waived_price, method.includes_tax, method.is_quoted, is_default_choice,
    (SELECT price FROM custom_shipping_option
     WHERE cart_id = cart.id AND shipping_option_id = option.id AND deleted_at IS NULL) AS agreed_price,
    ${ratesFrom(
      many(`
        SELECT rate FROM tax_rate JOIN shipping_tax_rate ON rate_id = tax_rate.id
        WHERE shipping_option_id = option.id AND tax_rate.region_id = region.id`),
    )} AS rates,
    ${one(`
      SELECT option.name, option.store_id, option.profile_id, option.includes_tax,
        option.countries, option.further_item_amount, option.free_above, option.weight_bands,
        CASE WHEN price_type = 'flat_rate' THEN option.amount END AS amount,
        option.deleted_at IS NULL AND option.region_id = region.id AND NOT option.is_return
          AND (NOT option.admin_only OR cart.type <> 'default') AS is_offered,
        ${many(`
          SELECT type, amount FROM shipping_option_requirement
          WHERE shipping_option_id = option.id AND deleted_at IS NULL`)} AS requirements`)} AS option
  FROM shipping_method method
  CROSS JOIN LATERAL (SELECT * FROM shipping_option WHERE id = method.shipping_option_id LIMIT 1) option
  WHERE method.cart_id = cart.id ORDER BY method.id COLLATE "C"`)

const VALIDITY =
  "id parent_discount_id deleted_at is_disabled usage_limit usage_count max_amount starts_at ends_at"

const validityOf = (code: string): string =>
  VALIDITY.split(" ")
    .map((column) => `${code}.${column}`)
    .join(", ")

/** The codes with these ids, and their dynamic parents, as the rows of `lineage`. */
export const lineageOf = (ids: string): string => `
  WITH RECURSIVE lineage AS (
    SELECT ${validityOf("discount")}, 0 AS depth FROM discount WHERE id IN (${ids})
    UNION ALL
    SELECT ${validityOf("parent")}, depth + 1 FROM discount parent JOIN lineage ON parent.id = lineage.parent_discount_id)`

const CONDITION_IDS = [
  "product",
  "product_type",
  "product_collection",
  "product_tag",
  "customer_group",
]
  .map(
    (kind) => `SELECT ${kind}_id FROM discount_condition_${kind} WHERE condition_id = condition.id`,
  )
  .join(" UNION ALL ")

const CODES = many(`
  SELECT code.id, code.code, code.store_id, rule.value,
    CASE WHEN rule.type = 'free_shipping' THEN 'free-shipping' WHEN rule.type = 'percentage' THEN 'percentage'
      WHEN rule.allocation = 'total' THEN 'total' ELSE 'per-unit' END AS kind,
    ${many(`
      ${lineageOf("code.id")}
      SELECT id, deleted_at IS NOT NULL AS is_deleted, is_disabled, usage_limit, usage_count, max_amount,
        ${isoTime("starts_at")} AS starts_at, ${isoTime("ends_at")} AS ends_at,
        parent_discount_id IS NOT NULL OR EXISTS (
          SELECT 1 FROM discount_regions WHERE discount_id = lineage.id AND region_id = region.id) AS is_in_region
      FROM lineage ORDER BY depth`)} AS lineage,
    ${many(`
      SELECT type, operator, ARRAY(${CONDITION_IDS}) AS ids FROM discount_condition condition
      WHERE discount_rule_id = rule.id AND deleted_at IS NULL`)} AS conditions
  FROM cart_discounts link JOIN discount code ON code.id = link.discount_id
  JOIN discount_rule rule ON rule.id = code.rule_id
  WHERE link.cart_id = cart.id ORDER BY code.id`)

/** What is left of what was paid for the order `sold`, in money and by gift card. */
const PAID_LEFT = `coalesce(
  (SELECT sum(paid - paid_back) FROM settlement WHERE order_id = sold.id),
  (SELECT coalesce(sum(amount - amount_refunded), 0) FROM payment WHERE order_id = sold.id)
    + (SELECT coalesce(sum(amount), 0) FROM gift_card_transaction WHERE order_id = sold.id))`

/** Finds a row if the order that sold `card` no longer pays for all the cards that came of it. */
const SHORTFALL = `
  SELECT 1 FROM "order" sold,
    LATERAL (SELECT sum(quantity - coalesce(returned_quantity, 0)) AS count FROM line_item
      WHERE order_id = sold.id AND is_giftcard) kept,
    LATERAL (SELECT count(*), sum(value) AS value FROM gift_card
      WHERE order_id = card.order_id AND deleted_at IS NULL AND NOT is_disabled) usable
  WHERE (sold.id = card.order_id OR parent_order_id = card.order_id) AND kept.count IS NOT NULL
    AND (payment_status NOT IN ('captured', 'partially_refunded')
      OR kept.count < usable.count OR ${PAID_LEFT} < usable.value)`

/** Whether the row `card` was given by the marketplace, or bought with a payment that stands. Disputes are not counted here. */
export const IS_PAID_FOR = `(card.order_id IS NULL OR NOT EXISTS (${SHORTFALL}))`

const CARDS = many(`
  SELECT card.id, card.order_id, code, balance, card.tax_rate, ${isoTime("ends_at")} AS ends_at,
    card.deleted_at IS NULL AND NOT is_disabled AS is_usable, card.region_id = region.id AS is_in_region,
    ${IS_PAID_FOR} AS is_paid_for
  FROM cart_gift_cards link JOIN gift_card card ON card.id = link.gift_card_id
  WHERE link.cart_id = cart.id ORDER BY card.id`)

/**
 * One statement for the `Facts` of the cart in `$1`. It finds no row for a completed cart, nor for a
 * swap's, whose lines are Medusa's to price. `codes` is null where `CODES_AND_CARDS` has the rest.
 */
export const FACTS = `SELECT "cart".type = 'draft_order' AS is_draft,
    cart.customer_id, cart.quoted_cost,
    (SELECT country_code FROM address WHERE id = cart.shipping_address_id) AS country_code,
    ARRAY(SELECT customer_group_id FROM customer_group_customers WHERE customer_id = cart.customer_id) AS group_ids,
    ${one(`
      SELECT region.id, region.currency_code, region.gift_cards_taxable, region.tax_provider_id
      WHERE region.deleted_at IS NULL`)} AS region,
    ${LINES} AS lines, ${METHODS} AS methods,
    CASE WHEN NOT EXISTS (SELECT 1 FROM cart_discounts WHERE cart_id = cart.id)
      AND NOT EXISTS (SELECT 1 FROM cart_gift_cards WHERE cart_id = cart.id) THEN json '[]' END AS codes
  FROM cart JOIN region ON region.id = cart.region_id
  WHERE cart.id = $1 AND cart.completed_at IS NULL AND cart.type <> 'swap'`

/** Apart, since most carts have neither, and PostgreSQL sets up every part of a plan. */
export const CODES_AND_CARDS = `SELECT "cart".id, ${CODES} AS codes, ${CARDS} AS cards
  FROM cart JOIN region ON region.id = cart.region_id WHERE cart.id = $1`
