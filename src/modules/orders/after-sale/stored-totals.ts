import type { Order } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { worthOfUnits } from "../../../platform/amounts/allocate"
import { one } from "../../../platform/database/json-sql"
import type { OrderShare } from "../models/order-share"
import type { OrderAmounts } from "../checkout/order-amounts"

/**
 * `amounts` and `share` are null while an order is being placed. An order from an earlier release
 * gets its amounts soon after the upgrade.
 */
export interface StoredTotals {
  id: string
  amounts: OrderAmounts | null
  share: Pick<OrderShare, "paid" | "gift_card_total" | "gift_card_tax_total"> | null
  refunded: number
  /** What has gone back onto gift cards. */
  restored: number | null
  /** What canceled units took off the payment, on the parts that are not canceled as a whole. */
  left_out: Pick<Order, "left_out_total" | "left_out_tax_total"> | null
  /** The order's codes as the shopper entered them, by the discount's id. */
  codes: Record<string, string | null> | null
}

const STORED = `
  SELECT id, ${one("SELECT totals, lines FROM markethall_order_amounts WHERE order_id = id")} AS amounts,
    ${one("SELECT paid, gift_card_total, gift_card_tax_total FROM order_share WHERE order_id = id")} AS share,
    (SELECT coalesce(sum(amount), 0)::float8 FROM refund WHERE order_id = asked.id) AS refunded,
    (SELECT sum(gift_card_refunded)::int FROM order_share
     WHERE order_id = ANY(asked.id || ARRAY(SELECT id FROM "order" WHERE parent_order_id = asked.id))) AS restored,
    ${one(`
      SELECT sum(left_out) AS left_out_total, coalesce(sum((
        SELECT sum(round(tax::numeric * line.left_out / total)) FROM settlement line
        WHERE line.order_id = share.order_id AND line.left_out > 0)), 0) AS left_out_tax_total
      FROM order_share share WHERE left_out > 0 AND order_id = ANY(asked.id || ARRAY(
        SELECT id FROM "order" WHERE parent_order_id = asked.id AND status <> 'canceled'))
      HAVING count(*) > 0`)} AS left_out,
    (SELECT json_object_agg(discount_id, markethall_code) FROM order_discounts WHERE order_id = asked.id) AS codes
  FROM unnest($1::varchar[]) asked (id)`

export const readStoredTotals = (
  manager: EntityManager,
  orderIds: string[],
): Promise<StoredTotals[]> => manager.query(STORED, [orderIds])

const isTotal = ([field]: [string, unknown]): boolean => /total$|^refundable/.test(field)

export const totalsOf = (record?: object): object =>
  Object.fromEntries(Object.entries(record ?? {}).filter(isTotal))

export const paymentTotals = (
  paid: number,
  refunded: number,
): Pick<Order, "paid_total" | "refunded_total" | "refundable_amount"> => ({
  paid_total: paid,
  refunded_total: refunded,
  refundable_amount: paid - refunded,
})

/**
 * Gives a store order and its loaded lines their totals, without the relations that Medusa needs to
 * add them up. Returns false for an order of an earlier release that Medusa has to add up.
 */
export function applyStoredTotals(order: Order, stored?: StoredTotals): boolean {
  const items = order.items ?? []
  if (!stored?.amounts || !stored.share || !items.every((line) => line.is_quoted)) return false
  const { totals, lines } = stored.amounts
  Object.assign(order, totals, paymentTotals(stored.share.paid, stored.refunded), stored.left_out)
  if (stored.restored) order.gift_card_refunded_total = stored.restored
  for (const line of items) {
    const { quantity } = line
    const before = (line.returned_quantity ?? 0) + (line.canceled_quantity ?? 0)
    Object.assign(line, lines[line.id])
    line.refundable = worthOfUnits(line.total ?? 0, { quantity, before, count: quantity - before })
  }
  return true
}
