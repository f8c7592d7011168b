import { z } from "zod"
import { managerOf } from "../../../api/support/request"
import { among, findPage, PAGING, readPage, staffList } from "../../../api/support/staff-lists"
import { sumOf } from "../../../platform/amounts/allocate"
import { many, one } from "../../../platform/database/json-sql"
import { QUEUES } from "../../../types/queues"
import type { OrderShare } from "../models/order-share"
import { IN_QUEUE } from "../queues"
import type { Adjustment } from "../quote/facts"
import { amountsOf, type Taxable } from "../quote/tax"
import { totalsWithShare } from "../share-totals"

const STANDS_IN_FOR = [
  ...["orderService.listAndCount", "orderService.decorateTotals", "orderRepository"],
  ...["taxCalculationStrategy", "newTotalsService", "totalsService"],
  ...["Order", "Customer", "Address", "SalesChannel"].map((name) => `the entity ${name}`),
]

const FIELDS = [
  ...[
    "id",
    "status",
    "display_id",
    "created_at",
    "updated_at",
    "email",
    "fulfillment_status",
    "payment_status",
  ],
  ...[
    "currency_code",
    "customer_id",
    "region_id",
    "store_id",
    "parent_order_id",
    "purchase_display_id",
    "total",
  ],
]

const schema = z
  .object({
    ...PAGING,
    fields: among(FIELDS),
    queue: z.enum(QUEUES).optional(),
    order: z.literal("created_at").optional(),
    expand: among(["customer", "shipping_address", "sales_channel"]),
  })
  .strict()

const ratesOf = (table: string, key: string): string =>
  `ARRAY(SELECT rate FROM ${table} WHERE ${key} = part.id) AS rates`

/** Null for an order that was not quoted as a store order. */
const BASIS = one(`
  SELECT paid, gift_card_total, gift_card_tax_total,
    (SELECT coalesce(sum(amount), 0) FROM refund WHERE order_id = it.id) AS refunded,
    ${many(`
      SELECT unit_price * quantity::bigint AS listed, includes_tax, ${ratesOf("line_item_tax_line", "item_id")},
        ${many("SELECT amount, included_tax, discount_id FROM line_item_adjustment WHERE item_id = part.id")} AS cuts,
        is_quoted, allow_discounts FROM line_item part WHERE order_id = it.id`)} AS lines,
    ${many(`
      SELECT price AS listed, includes_tax, ${ratesOf("shipping_method_tax_line", "shipping_method_id")}, is_quoted
      FROM shipping_method part WHERE order_id = it.id`)} AS methods
  FROM order_share WHERE order_id = it.id AND it.tax_rate IS NULL`)

type Quoted = Taxable & { is_quoted: boolean }

interface Basis extends Pick<OrderShare, "paid" | "gift_card_total" | "gift_card_tax_total"> {
  refunded: number
  lines: (Quoted & { allow_discounts: boolean; cuts: Adjustment[] })[]
  methods: Quoted[]
}

/** Whether the quote's arithmetic alone gives its totals. */
const isPlain = (basis: Basis | null): basis is Basis =>
  basis !== null &&
  [...basis.lines, ...basis.methods].every(({ is_quoted }) => is_quoted) &&
  basis.lines.every(({ cuts, allow_discounts }) =>
    cuts.every(({ discount_id }) => discount_id && allow_discounts),
  )

function totalsOf(basis: Basis): object {
  const { lines, methods, refunded } = basis
  const [goods, shipping] = [
    lines.map((line) => amountsOf(line, line.cuts)),
    methods.map((method) => amountsOf(method)),
  ]
  const totals = {
    subtotal: sumOf(goods, ({ subtotal }) => subtotal),
    discount_total: sumOf(goods, ({ discount }) => discount),
    item_tax_total: sumOf(goods, ({ tax }) => tax),
    shipping_total: sumOf(shipping, ({ subtotal }) => subtotal),
    shipping_tax_total: sumOf(shipping, ({ tax }) => tax),
    refunded_total: refunded,
  }
  return Object.assign(totals, totalsWithShare(totals, basis))
}

/** `GET /admin/orders`, as the dashboard asks for it. Medusa would load each order whole, only to add it up. */
export const staffOrders = staffList(STANDS_IN_FOR, async (req, storeId) => {
  const query = schema.safeParse(req.query).data
  if (!query) return undefined
  const { fields, expand, limit, offset, queue, order } = query
  const manager = managerOf(req)
  const { ids, count } = await findPage(manager, "order", {
    where: `store_id = $1 AND ${queue ? IN_QUEUE[queue] : "true"}`,
    order: `created_at ${order ? "ASC" : "DESC"}, id`,
    ...{ values: [storeId], limit, offset },
  })
  const rows = await readPage<{ basis: Basis | null }>(manager, ids, {
    ...{ entity: "Order", fields, expand },
    more: [`${BASIS} AS basis`],
  })
  const orders = rows.map(
    (row) => isPlain(row.basis) && Object.assign(row, totalsOf(row.basis), { basis: undefined }),
  )
  return orders.every(Boolean) ? { orders, count, offset, limit } : undefined
})
