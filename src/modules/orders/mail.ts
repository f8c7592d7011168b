import type { Fulfillment, Return, Order, Refund, Customer } from "@medusajs/medusa"
import { In } from "typeorm"
import type { Context } from "../../platform/context"
import type { Post, Composer } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"
import * as letters from "./letters"
import OrderService from "./services/order"

const WITH_CAUSE = { items: { item: true }, claim_order: true, swap: true }

/** `no_notification` spares the shopper. A store still has to hear of its order. */
const toShopper =
  <Data>(
    compose: (data: Data, context: Context) => Promise<Post>,
  ): Composer<Data & { no_notification?: boolean }> =>
  async (data, context) =>
    data.no_notification ? [] : [await compose(data, context)]

function orderOf(context: Context, part: Fulfillment | Return): Promise<Order> {
  const { order_id } = part.claim_order ?? part.swap ?? part
  return subjectOf<Order>(context, "Order", order_id ?? "", { store: true, parent: true })
}

const confirmation = toShopper<{ id: string }>(async ({ id }, { use }) => {
  const relations = ["children", "children.store", "children.items"]
  const purchase = await use(OrderService).retrieveWithTotals(id, { relations })
  return [[purchase.email], letters.confirmation(purchase)]
})

const shipment = toShopper<{ fulfillment_id: string }>(async ({ fulfillment_id }, context) => {
  const parcel = await subjectOf<Fulfillment>(context, "Fulfillment", fulfillment_id, {
    ...WITH_CAUSE,
    tracking_links: true,
  })
  const order = await orderOf(context, parcel)
  return [[order.email], letters.shipment(order, parcel)]
})

const returnOpened = toShopper<{ id: string }>(async ({ id }, context) => {
  const opened = await subjectOf<Return>(context, "Return", id, WITH_CAUSE)
  const order = await orderOf(context, opened)
  return [[order.email], letters.returnOpened(order, opened.items)]
})

const refund = toShopper<{ refund_id: string }>(async ({ refund_id }, context) => {
  const { order, amount } = await subjectOf<Refund>(context, "Refund", refund_id, { order: true })
  return [[order.email], letters.refund(order, amount)]
})

interface Claim {
  orders?: string[]
  old_email: string
  new_customer_id: string
  token: string
}

const orderClaim = toShopper<Claim>(async (claim, context) => {
  const orders = await context.manager.findBy<Order>("Order", { id: In(claim.orders ?? []) })
  const { email } = await subjectOf<Customer>(context, "Customer", claim.new_customer_id)
  return [[claim.old_email], letters.orderClaim(orders, email, claim.token)]
})

const newStoreOrder: Composer<{ id: string }> = async ({ id }, context) => {
  const order = await context.use(OrderService).retrieveWithTotals(id, { relations: ["store"] })
  return [
    [
      await teamOf(context, order.store?.is_default ? null : order.store_id),
      letters.newStoreOrder(order),
    ],
  ]
}

/** A purchase is canceled with its last store order, each of which has had its own mail. */
const cancellation: Composer<{ id: string; no_notification?: boolean }> = async (
  { id, no_notification },
  context,
) => {
  const order = await subjectOf<Order>(context, "Order", id, {
    store: true,
    parent: true,
    items: true,
    children: true,
  })
  if (order.children?.length || order.is_sample) return []
  return [
    [no_notification ? [] : [order.email], letters.cancellation(order)],
    [
      await teamOf(context, order.store?.is_default ? null : order.store_id),
      letters.doNotShip(order),
    ],
  ]
}

export const ORDER_MAIL = {
  "order.placed": confirmation,
  "store_order.placed": newStoreOrder,
  "order.shipment_created": shipment,
  "claim.shipment_created": shipment,
  "swap.shipment_created": shipment,
  "order.canceled": cancellation,
  "return.created": returnOpened,
  "order.refund_created": refund,
  "order-update-token.created": orderClaim,
}
