import type { FulfillmentStatus, LineItem, OrderStatus, PaymentStatus } from "@medusajs/medusa"

type Quantities = Pick<
  LineItem,
  "quantity" | "canceled_quantity" | "fulfilled_quantity" | "shipped_quantity" | "returned_quantity"
>

export interface Progress {
  status: `${OrderStatus}`
  fulfillment_status: `${FulfillmentStatus}`
  items: Quantities[]
}

const open = (orders: Progress[]): Progress[] => orders.filter((o) => o.status !== "canceled")

export function purchaseStatus(storeOrders: Progress[]): `${OrderStatus}` {
  const statuses = open(storeOrders).map(({ status }) => status)
  if (!statuses.length) return "canceled"
  if (statuses.includes("requires_action")) return "requires_action"
  if (statuses.includes("pending")) return "pending"
  return statuses.includes("completed") ? "completed" : "archived"
}

/**
 * The furthest stage that any line has reached. The status is partial unless every unit that is not
 * canceled has reached it.
 */
export function purchaseFulfillmentStatus(storeOrders: Progress[]): `${FulfillmentStatus}` {
  const orders = open(storeOrders)
  if (!orders.length) return "canceled"
  if (orders.some((order) => order.fulfillment_status === "requires_action")) {
    return "requires_action"
  }
  const lines = orders.flatMap(({ items }) => items)
  for (const stage of ["returned", "shipped", "fulfilled"] as const) {
    const reached = (line: Quantities): number => line[`${stage}_quantity`] ?? 0
    if (lines.every((line) => reached(line) === line.quantity - line.canceled_quantity))
      return stage
    if (lines.some(reached)) return `partially_${stage}`
  }
  return "not_fulfilled"
}

export const isCaptured = (status: `${PaymentStatus}`): boolean =>
  ["captured", "partially_refunded", "refunded"].includes(status)

/**
 * The payment status of a purchase or a store order. `ofPurchase` is the purchase's current status.
 */
export function paymentStatus(
  ofPurchase: `${PaymentStatus}`,
  order: { isCanceled: boolean; paid: number; refunded: number },
): `${PaymentStatus}` {
  if (order.refunded) return order.refunded < order.paid ? "partially_refunded" : "refunded"
  if (order.isCanceled) return "canceled"
  return isCaptured(ofPurchase) ? "captured" : ofPurchase
}
