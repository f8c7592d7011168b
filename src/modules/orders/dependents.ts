import { UNITS_TO_SHIP } from "../../selling/left-to-ship"
import { countOf, defineDependents, STORE_OF_ONLY_ADMIN } from "../../services/support/dependents"
import { isOpenForShippingSql, ORDERS_TO_SHIP, REPLACEMENTS_TO_SHIP } from "./after-sale/to-ship"

/** Counts the orders `sold` that have a `line` left to ship and that meet the condition. */
const openOrders = (condition: string): string => `
  SELECT count(DISTINCT coalesce(sold.parent_order_id, sold.id))::int AS count
  FROM "order" sold JOIN line_item line ON line.order_id = sold.id JOIN settlement ON settlement.id = line.id
  WHERE ${condition} AND ${isOpenForShippingSql("sold")} AND ${UNITS_TO_SHIP} > 0`

defineDependents("store", {
  openOrders: {
    effect: "blocks",
    sentence:
      "{count, plural, one {# open order has to be shipped, canceled or refunded first.} other {# open orders have to be shipped, canceled or refunded first.}}",
    sql: countOf(`(${ORDERS_TO_SHIP}) unshipped`),
  },
  replacements: {
    sentence:
      "{count, plural, one {# order still waits for a replacement.} other {# orders still wait for a replacement.}}",
    sql: countOf(`(${REPLACEMENTS_TO_SHIP}) unshipped`),
  },
  openReturns: {
    sentence:
      "{count, plural, one {# return has not been received yet.} other {# returns have not been received yet.}}",
    sql: countOf(
      `return JOIN "order" sold ON sold.id = order_id WHERE sold.store_id = $1 AND return.status = 'requested'`,
    ),
  },
})

defineDependents("region", {
  openOrders: {
    sentence:
      "{count, plural, one {# open order in this market still has to be shipped.} other {# open orders in this market still have to be shipped.}}",
    sql: openOrders("sold.region_id = $1"),
  },
})

defineDependents("product", {
  openOrders: {
    sentence:
      "{count, plural, one {# open order with this product still has to be shipped.} other {# open orders with this product still have to be shipped.}}",
    sql: openOrders("line.variant_id IN (SELECT id FROM product_variant WHERE product_id = $1)"),
  },
})

defineDependents("product_variant", {
  openOrders: {
    sentence:
      "{count, plural, one {# open order with this variant still has to be shipped.} other {# open orders with this variant still have to be shipped.}}",
    sql: openOrders("line.variant_id = $1"),
  },
})

defineDependents("shipping_option", {
  openOrders: {
    sentence:
      "{count, plural, one {# open order with this option still has to be shipped.} other {# open orders with this option still have to be shipped.}}",
    sql: openOrders(
      "sold.id IN (SELECT order_id FROM shipping_method WHERE shipping_option_id = $1)",
    ),
  },
})

defineDependents("user", {
  openOrders: {
    sentence:
      "{count, plural, one {# open order of the store still has to be shipped.} other {# open orders of the store still have to be shipped.}}",
    sql: openOrders(`sold.store_id = (${STORE_OF_ONLY_ADMIN})`),
  },
})
