// Recomputes what each store order and each unsplit order must have earned, from its own lines,
// payment and refunds. Nothing in this folder imports the code that writes the ledger, so that a
// bug there cannot cancel out here.

/**
 * SQL for the unrounded price with tax of a line or a shipping method. `netDiscount` and
 * `grossDiscount` are what codes took off, without and with tax.
 */
const withTax = (
  listed: string,
  netDiscount: string,
  grossDiscount: string,
  rate: string,
): string => `
  CASE WHEN includes_tax THEN ${listed} - ${grossDiscount} ELSE (${listed} - ${netDiscount}) * (1 + ${rate}) END`

const rateOf = (table: string, key: string): string =>
  `(SELECT coalesce(sum(rate::numeric), 0) / 100 FROM ${table} WHERE ${key})`

const LINES = `
  SELECT sum(${withTax("unit_price::numeric * quantity", "cuts.net", "cuts.gross", "tax.rate")}) AS worth,
    sum(cuts.funded) AS funded, sum(commission.amount) AS commission, bool_and(is_quoted) AS is_quoted,
    -- A line that was not priced by the quote has its included tax rounded for each unit.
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
    coalesce(sum(left_out), 0) AS left_out,
    coalesce(sum(funded_back), 0) AS funded_back, coalesce(sum(commission_back), 0) AS commission_back,
    coalesce(sum(funded), 0) AS funded, coalesce(sum(credited), 0) AS credited,
    coalesce(sum(paid_back) FILTER (WHERE id LIKE '%:overpaid'), 0) AS overpaid_back,
    coalesce(sum(greatest(0, total - paid)::numeric * units_back / nullif(quantity, 0)), 0) AS waived
  FROM settlement WHERE order_id = sold.id`

/**
 * Whether the purchase is captured. The checkout's payment decides. A purchase that gift cards paid
 * for has no payment, so its status decides.
 */
const IS_CAPTURED = `
  SELECT coalesce(bool_and(payment.captured_at IS NOT NULL) FILTER (WHERE payment.id IS NOT NULL),
    bool_or(purchase.payment_status IN ('captured', 'partially_refunded', 'refunded'))) AS is_captured
  FROM "order" purchase
  LEFT JOIN payment ON payment.order_id = purchase.id AND payment.cart_id IS NOT NULL AND payment.swap_id IS NULL
  WHERE purchase.id = coalesce(sold.parent_order_id, sold.id)`

/**
 * What has been restored to gift cards. An unsplit order also has the transactions that spent the
 * cards, but a store order has only the ones that restored them.
 */
const RESTORED = `
  SELECT CASE WHEN sold.parent_order_id IS NULL THEN share.gift_card_total ELSE 0 END - coalesce(sum(amount), 0) AS restored
  FROM gift_card_transaction WHERE order_id = sold.id`

const STORED = `
  SELECT (totals -> 'total')::numeric + (totals -> 'gift_card_total')::numeric + (totals -> 'gift_card_tax_total')::numeric AS worth
  FROM markethall_order_amounts WHERE order_id = sold.id`

/**
 * The common table expressions `books` and `earned`, with a row for each part of a purchase, and
 * `purchases`. After an edit or a swap has restated an order, its lines no longer say what was paid
 * or funded, so its settlements are used. The payment of a canceled swap is refunded separately
 * from the order.
 */
export const BOOKS = `
  books AS (
    SELECT sold.id, store.id AS store_id, sold.currency_code, coalesce(sold.parent_order_id, sold.id) AS purchase_id,
      store.is_default, is_captured, share.paid, refunds.amount AS refunded, booked.amount AS booked,
      tendered, stored.worth, round(lines.worth + methods.worth) AS recomputed,
      sold.status = 'canceled' OR is_restated OR abs(stored.worth - tendered) <= lines.slack + methods.slack AS is_paid_as_priced,
      is_restated OR NOT lines.is_quoted
        OR abs(lines.worth + methods.worth - stored.worth) <= lines.slack + methods.slack AS is_priced_as_quoted,
      sold.status = 'canceled'
        OR abs(settled.credited + settled.overpaid_back + settled.left_out - share.left_out - refunds.amount - cards.restored
          - CASE WHEN is_restated THEN settled.waived ELSE 0 END) <= coalesce(lines.slack, 0) AS is_credited_as_repaid,
      CASE WHEN NOT is_captured THEN 0 ELSE share.gift_card_total - cards.restored + CASE WHEN sold.status = 'canceled' THEN 0 ELSE
        CASE WHEN is_restated THEN settled.funded ELSE lines.funded + methods.funded END - settled.funded_back
        - coalesce(lines.commission, 0) - methods.commission + settled.commission_back - settled.tax_kept END
      END AS from_marketplace,
      refunds.amount + cards.restored AS repaid, settled.paid_back - share.left_out AS paid_back, settled.credited
    FROM "order" sold
    JOIN store ON store.id = CASE WHEN sold.parent_order_id IS NULL THEN (SELECT id FROM store WHERE is_default) ELSE sold.store_id END
    LEFT JOIN order_share share ON share.order_id = sold.id
    LEFT JOIN LATERAL (${STORED}) stored ON true,
    LATERAL (${IS_CAPTURED}) payment, LATERAL (${RESTORED}) cards,
    LATERAL (SELECT coalesce(sum(amount), 0) AS amount FROM refund WHERE order_id = sold.id) refunds,
    LATERAL (
      SELECT coalesce(sum(amount), 0) AS amount FROM ledger_entry entry
      WHERE order_id = sold.id AND entry.store_id = store.id AND entry.currency_code = sold.currency_code) booked,
    LATERAL (${LINES}) lines, LATERAL (${METHODS}) methods, LATERAL (${SETTLED}) settled,
    LATERAL (SELECT share.paid + share.left_out + share.gift_card_total + share.gift_card_tax_total AS tendered) tender
    WHERE sold.parent_order_id IS NOT NULL OR (share.order_id IS NOT NULL AND NOT sold.is_sample)),
  earned AS (
    SELECT *, CASE WHEN is_captured THEN coalesce(paid - refunded + from_marketplace, 0) ELSE 0 END AS due
    FROM books),
  purchases AS (
    SELECT parts.*, payments.* FROM (
      SELECT purchase_id AS id, currency_code, bool_or(is_captured) AS is_captured,
        coalesce(sum(booked) FILTER (WHERE NOT is_default), 0) AS stores,
        coalesce(sum(booked) FILTER (WHERE is_default), 0) - coalesce(sum(from_marketplace), 0) AS marketplace
      FROM earned GROUP BY 1, 2) parts,
    LATERAL (
      SELECT coalesce(sum(CASE WHEN swap_id IS NOT NULL AND canceled_at IS NOT NULL THEN amount_refunded ELSE amount END)
          FILTER (WHERE captured_at IS NOT NULL AND is_captured), 0) AS captured,
        coalesce(sum(amount_refunded), 0) AS refunded
      FROM payment WHERE order_id = parts.id) payments)`
