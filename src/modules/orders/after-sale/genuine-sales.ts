// The rule for which sales may raise a product's rank or rating. A store can buy from itself, so a
// sale counts only if someone outside the store's team has paid a real price and not got it back.
// The SQL conditions expect the rows of `SOLD_LINES`, and the alias `product`.

/** The least that a line has to cost its buyer, in minor units. */
const MIN_AMOUNT = 100

/** The least part of the regular price that the buyer has to pay for each unit. */
const MIN_SHARE_OF_PRICE = 0.5

/** The lines of store orders and of unsplit orders, as `variant`, `line`, `sold` and `buyer`. */
export const SOLD_LINES = `
  product_variant variant JOIN line_item line ON line.variant_id = variant.id
  JOIN "order" sold ON sold.id = line.order_id AND NOT sold.is_sample
    AND (sold.parent_order_id IS NOT NULL OR NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sold.id))
  JOIN customer buyer ON buyer.id = sold.customer_id
  LEFT JOIN settlement ON settlement.id = line.id`

/** SQL for an email address without what does not change who gets the mail, such as a `+tag`. */
export const mailboxSql = (address: string): string => `markethall_mailbox(${address})`

/** The mailboxes of the order and of its customer. */
export const BUYER_MAILBOXES = `ARRAY[${mailboxSql("sold.email")}, ${mailboxSql("buyer.email")}]`

const ofStore = (row: string): string =>
  `(${row}.store_id = product.store_id OR ${row}.store_id IS NULL AND product.store_id IS NULL)`

/**
 * Selects the `mailbox` of everyone who is, was or has been invited to be on the team of the
 * product's store, and `since` when. The super-admins are the team of the marketplace's own goods.
 */
export const TEAM = `
  SELECT ${mailboxSql("member.email")} AS mailbox, member.created_at AS since FROM "user" member WHERE ${ofStore("member")}
  UNION ALL SELECT ${mailboxSql("user_email")}, invite.created_at FROM invite
  WHERE ${ofStore("invite")} AND NOT creates_store AND invite.deleted_at IS NULL`

/** The product's lowest regular price in each currency, as a JSON object. */
const REGULAR_PRICES = `(
  SELECT jsonb_object_agg(currency_code, amount) FROM (
    SELECT price.currency_code, min(price.amount) AS amount FROM product_variant offered
    JOIN product_variant_money_amount link ON link.variant_id = offered.id AND link.deleted_at IS NULL
    JOIN money_amount price ON price.id = link.money_amount_id AND price.deleted_at IS NULL
    WHERE offered.product_id = product.id AND offered.deleted_at IS NULL AND price.price_list_id IS NULL
    GROUP BY 1) lowest)`

// An order from an earlier release has no settlements until a worker has made them.
const UNITS_KEPT = "(line.quantity - coalesce(settlement.units_back, line.returned_quantity, 0))"
const AMOUNT_KEPT = `coalesce(settlement.paid - settlement.paid_back, line.unit_price::bigint * ${UNITS_KEPT})`

/**
 * Whether the line is a genuine sale. The amount is also compared with today's price, because a
 * store could lower its price for the minute in which it buys.
 */
export const IS_GENUINE_SALE = `(
  sold.status <> 'canceled' AND sold.payment_status IN ('captured', 'partially_refunded')
  AND ${UNITS_KEPT} > 0 AND ${AMOUNT_KEPT} >= ${MIN_AMOUNT}
  AND ${AMOUNT_KEPT} >= ${MIN_SHARE_OF_PRICE} * ${UNITS_KEPT} * greatest(line.unit_price, (${REGULAR_PRICES} ->> sold.currency_code)::int)
  AND NOT ${BUYER_MAILBOXES} && ARRAY(SELECT mailbox FROM (${TEAM}) team))`
