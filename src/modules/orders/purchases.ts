import type { Order } from "@medusajs/medusa"
import { sumOf } from "../../platform/amounts/allocate"
import type { Settlement as Settled } from "../../types/money"
import type { OrderShare } from "./models/order-share"
import type { Tender } from "./settlement/refunds"

/** Where an order stands in a purchase. A plain order is its own purchase. */
export interface Place {
  kind: "plain" | "sample" | "purchase" | "store order"
  purchaseId: string
}

export type StoreOrder = Order & { share: OrderShare; settlements: Settled[] }

/** With its payments, and its store orders with their lines, refunds, shares and settlements. */
export type Purchase = Omit<Order, "children"> & { children: StoreOrder[] }

export const refundedOf = ({ refunds }: Pick<Order, "refunds">): number =>
  sumOf(refunds, ({ amount }) => amount)

export const tenderOf = (order: StoreOrder): Tender => ({
  ...order.share,
  refunded: refundedOf(order),
})
