import type { Store } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { UNITS_TO_SHIP } from "../../../selling/left-to-ship"
import { orderNumberOf, type OrderNumbers } from "../../../types/order-number"
import { refusal } from "../refusals"

/**
 * SQL for whether the order with the alias `order` may still have goods to send. As in Medusa, an
 * unsplit order has none once it is completed.
 */
export const isOpenForShippingSql = (order: string): string => `
  ${order}.status <> 'canceled' AND ${order}.payment_status <> 'refunded' AND NOT ${order}.is_sample
  AND (${order}.parent_order_id IS NOT NULL OR ${order}.status = 'pending')
  AND NOT EXISTS (SELECT 1 FROM order_share WHERE order_id = ${order}.id AND shipped_at IS NOT NULL)`

/** SQL for whether the claim with the alias `claim` has a replacement that is not shipped yet. */
export const isWaitingReplacementSql = (claim: string): string =>
  `${claim}.type = 'replace' AND ${claim}.canceled_at IS NULL AND ${claim}.fulfillment_status <> 'shipped'`

/** Selects the orders of the store in `$1` that have goods left to ship, oldest first. */
export const ORDERS_TO_SHIP = `
  SELECT sold.id, display_id, purchase_display_id, sold.created_at, sum(unsent.count)::int AS quantity
  FROM "order" sold JOIN line_item line ON line.order_id = sold.id JOIN settlement ON settlement.id = line.id,
    LATERAL (SELECT ${UNITS_TO_SHIP} AS count) unsent
  WHERE sold.store_id = $1 AND sold.parent_order_id IS NOT NULL AND ${isOpenForShippingSql("sold")} AND unsent.count > 0
  GROUP BY sold.id ORDER BY sold.created_at, sold.id`

/** Selects the orders of the store in `$1` that have a replacement to ship. */
export const REPLACEMENTS_TO_SHIP = `
  SELECT sold.id, display_id, purchase_display_id, sold.created_at, sum(line.quantity)::int AS quantity
  FROM "order" sold JOIN claim_order claim ON claim.order_id = sold.id JOIN line_item line ON line.claim_order_id = claim.id
  WHERE sold.store_id = $1 AND ${isWaitingReplacementSql("claim")} GROUP BY sold.id`

/** Like `ORDERS_TO_SHIP`, but a waiting replacement counts as goods left to ship. */
export const ORDERS_AND_REPLACEMENTS_TO_SHIP = `
  SELECT id, display_id, purchase_display_id, created_at, sum(quantity)::int AS quantity
  FROM ((${ORDERS_TO_SHIP}) UNION ALL (${REPLACEMENTS_TO_SHIP})) unsent
  GROUP BY id, display_id, purchase_display_id, created_at ORDER BY created_at, id`

/**
 * Refuses to close a store that has unshipped orders. Its staff could no longer sign in to ship or
 * refund them.
 */
export async function assertAllShipped(manager: EntityManager, { id, name }: Store): Promise<void> {
  const open: OrderNumbers[] = await manager.query(ORDERS_TO_SHIP, [id])
  if (!open.length) return
  const numbers = open.slice(0, 10).map((order) => `#${orderNumberOf(order)}`)
  throw refusal("store_has_unshipped_orders", {
    store: name,
    count: open.length,
    numbers: numbers.join(", "),
  })
}
