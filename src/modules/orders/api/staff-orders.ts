import { ArrayNotEmpty, Equals, IsIn } from "class-validator"
import { managerOf } from "../../../api/support/request"
import { readPage, staffList } from "../../../api/support/staff-lists"
import { IfGiven } from "../../../api/validators/decorators"
import { Among, coveredQuery, PageQuery } from "../../../api/validators/fast-path"
import { one } from "../../../platform/database/json-sql"
import { findPage } from "../../../platform/database/pages"
import { type OrderQueue, QUEUES } from "../../../types/queues"
import { paymentTotals } from "../after-sale/stored-totals"
import type { OrderTotals } from "../checkout/order-amounts"
import { IN_QUEUE } from "../after-sale/queues"

const BYPASSED = [
  "orderService.listAndCount",
  "orderService.decorateTotals",
  "orderRepository",
  ...["Order", "Customer", "Address", "SalesChannel"].map((name) => `the entity ${name}`),
]

const FIELDS = [
  "id",
  "status",
  "display_id",
  "created_at",
  "updated_at",
  "email",
  "fulfillment_status",
  "payment_status",
  "currency_code",
  "customer_id",
  "region_id",
  "store_id",
  "parent_order_id",
  "purchase_display_id",
  "total",
]

class Query extends PageQuery {
  @Among(() => FIELDS) @ArrayNotEmpty() fields!: string[]
  @Among(() => ["customer", "shipping_address", "sales_channel"]) @ArrayNotEmpty() expand!: string[]
  @IfGiven() @IsIn(QUEUES) queue?: OrderQueue
  @IfGiven() @Equals("created_at") order?: string
}

/**
 * Selects an order's stored totals. The result is null for an order from an earlier release whose
 * amounts are not stored yet.
 */
const TOTALS = one(`
  SELECT totals, paid, (SELECT coalesce(sum(amount), 0) FROM refund WHERE order_id = it.id) AS refunded
  FROM markethall_order_amounts JOIN order_share USING (order_id) WHERE order_id = it.id`)

type Row = { stored?: { totals: OrderTotals; paid: number; refunded: number } | null }

function withTotals(order: Row): object | undefined {
  if (!order.stored) return undefined
  const { totals, paid, refunded } = order.stored
  const hidden = { stored: undefined, raw_discount_total: undefined }
  return Object.assign(order, totals, paymentTotals(paid, refunded), hidden)
}

/**
 * The fast path of `GET /admin/orders`, for the queries that the dashboard sends. Medusa would load
 * each order with all its relations, only to compute its totals.
 */
export const staffOrders = staffList(BYPASSED, async (req, storeId) => {
  const query = coveredQuery(Query, req.query)
  if (!query) return undefined
  const { fields, expand, limit, offset, queue, order } = query
  const manager = managerOf(req)
  const { ids, count } = await findPage(manager, "order", {
    where: `store_id = $1 AND ${queue ? IN_QUEUE[queue] : "true"}`,
    order: `created_at ${order ? "ASC" : "DESC"}, id`,
    values: [storeId],
    limit,
    offset,
  })
  const rows = await readPage<Row>(manager, ids, {
    entity: "Order",
    fields,
    expand,
    more: [`${TOTALS} AS stored`],
  })
  const orders = rows.map(withTotals)
  return orders.every(Boolean) ? { orders, count, offset, limit } : undefined
})
