// What each store order must have earned, from its own lines, payment and refunds. Nothing in this
// folder imports the code that writes the ledger, so that a fault there cannot hide itself here.

/** A line's or a method's price with tax, unrounded. `net` and `within` are what codes took off it. */
const withTax = (listed: string, net: string, within: string, rate: string): string => `
  CASE WHEN includes_tax THEN ${listed} - ${within} ELSE (${listed} - ${net}) * (1 + ${rate}) END`

const rateOf = (table: string, key: string): string =>
  `(SELECT coalesce(sum(rate::numeric), 0) / 100 FROM ${table} WHERE ${key})`

const LINES = `
  SELECT sum(${withTax("unit_price::numeric * quantity", "cuts.net", "cuts.gross", "tax.rate")}) AS worth,
    sum(cuts.funded) AS funded, sum(commission.amount) AS commission,
    -- Lines from before the quote round included tax for each unit.
    sum(CASE WHEN includes_tax AND NOT is_quoted THEN quantity + 2 ELSE 2 END) AS slack
  FROM line_item line LEFT JOIN line_commission commission ON commission.item_id = line.id,
    LATERAL (SELECT ${rateOf("line_item_tax_line", "item_id = line.id")} AS rate) tax,
    LATERAL (
      SELECT coalesce(sum(amount), 0) AS net,
        coalesce(sum(amount + coalesce(included_tax, amount * tax.rate)), 0) AS gross,
        coalesce(sum(amount) FILTER (WHERE discount.id IS NOT NULL AND discount.store_id IS NULL), 0) AS funded
      FROM line_item_adjustment LEFT JOIN discount ON discount.id = discount_id WHERE item_id = line.id) cuts
  WHERE line.order_id = sold.id`

const METHODS = `
  SELECT coalesce(sum(${withTax("price", "0", "0", rateOf("shipping_method_tax_line", "shipping_method_id = method.id"))}), 0) AS worth,
    coalesce(sum(least(settlement.funded, coalesce(waived_price, 0))), 0) AS funded,
    coalesce(sum(least(settlement.commission, price + coalesce(waived_price, 0))), 0) AS commission,
    2 * count(*) AS slack
  FROM shipping_method method LEFT JOIN settlement USING (id) WHERE method.order_id = sold.id`

const SETTLED = `
  SELECT coalesce(sum(tax_withheld - tax_back), 0) AS tax_kept, coalesce(sum(paid_back), 0) AS paid_back,
    coalesce(sum(funded_back), 0) AS funded_back, coalesce(sum(commission_back), 0) AS commission_back
  FROM settlement WHERE order_id = sold.id`

/** The view `books`: a row for each store order. */
export const BOOKS = `
  books AS (
    SELECT sold.id, sold.store_id, sold.currency_code, sold.parent_order_id, store.is_default, is_captured,
      share.paid, refunds.amount AS refunded, booked.amount AS booked,
      share.paid + share.gift_card_total + share.gift_card_tax_total AS tendered,
      round(lines.worth + methods.worth) AS worth,
      sold.status = 'canceled' OR abs(lines.worth + methods.worth
        - share.paid - share.gift_card_total - share.gift_card_tax_total) <= lines.slack + methods.slack AS is_priced,
      CASE WHEN sold.status <> 'canceled' AND is_captured THEN
        share.gift_card_total - cards.restored + lines.funded + methods.funded - settled.funded_back
        - coalesce(lines.commission, 0) - methods.commission + settled.commission_back - settled.tax_kept
      ELSE 0 END AS from_marketplace,
      refunds.amount + cards.restored AS repaid, settled.paid_back
    FROM "order" sold JOIN store ON store.id = sold.store_id
    LEFT JOIN order_share share ON share.order_id = sold.id,
    LATERAL (
      SELECT coalesce(bool_and(payment.captured_at IS NOT NULL) FILTER (WHERE payment.id IS NOT NULL),
        bool_or(purchase.payment_status IN ('captured', 'partially_refunded', 'refunded'))) AS is_captured
      FROM "order" purchase LEFT JOIN payment ON payment.order_id = purchase.id
      WHERE purchase.id = sold.parent_order_id) payment,
    LATERAL (SELECT coalesce(sum(amount), 0) AS amount FROM refund WHERE order_id = sold.id) refunds,
    LATERAL (SELECT coalesce(-sum(amount), 0) AS restored FROM gift_card_transaction WHERE order_id = sold.id) cards,
    LATERAL (
      SELECT coalesce(sum(amount), 0) AS amount FROM ledger_entry entry
      WHERE order_id = sold.id AND entry.store_id = sold.store_id AND entry.currency_code = sold.currency_code) booked,
    LATERAL (${LINES}) lines, LATERAL (${METHODS}) methods, LATERAL (${SETTLED}) settled
    WHERE sold.parent_order_id IS NOT NULL),
  earned AS (
    SELECT *, CASE WHEN is_captured THEN coalesce(paid - refunded + from_marketplace, 0) ELSE 0 END AS due
    FROM books),
  purchases AS (
    SELECT parts.*, payments.* FROM (
      SELECT parent_order_id AS id, currency_code,
        coalesce(sum(booked) FILTER (WHERE NOT is_default), 0) AS stores,
        coalesce(sum(booked) FILTER (WHERE is_default), 0) - coalesce(sum(from_marketplace), 0) AS marketplace
      FROM earned GROUP BY 1, 2) parts,
    LATERAL (
      SELECT coalesce(sum(amount) FILTER (WHERE captured_at IS NOT NULL), 0) AS captured,
        coalesce(sum(amount_refunded), 0) AS refunded
      FROM payment WHERE order_id = parts.id) payments)`
