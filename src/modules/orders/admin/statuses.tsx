import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { t as common } from "../../../admin/shared/messages"
import { Status } from "../../../admin/shared/values"
import { orderNumberOf } from "../../../types/order-number"
import type { PaymentState } from "../../../types/queues"
import { pendingRefundTotal } from "../../../types/refunds"

const FULFILMENT: Record<string, string | undefined> = {
  not_fulfilled: "to_ship",
  canceled: "to_ship",
  partially_fulfilled: "to_ship",
  fulfilled: "packed",
  requires_action: "needs_attention",
}

export const numberOf = (order: Order): string =>
  common("order.number", { number: orderNumberOf(order) })

export const ShippingStatus = ({
  status,
  fulfillment_status,
}: Pick<Order, "status" | "fulfillment_status">): ReactElement => (
  <Status
    of={status === "canceled" ? status : (FULFILMENT[fulfillment_status] ?? fulfillment_status)}
  />
)

/** The payment state of each order, by id. Components that pass the same orders share one request. */
export const usePayments = (
  orders: Order[],
): Record<string, PaymentState | undefined> | undefined =>
  useGet<{ payments: Record<string, PaymentState> }>("/payment-standings", {
    order_id: orders.map(({ id }) => id),
  }).data?.payments

export function PaymentStatus({
  order,
  among = [order],
}: {
  order: Order
  among?: Order[]
}): ReactElement | null {
  const paymentState = usePayments(among)?.[order.id]
  if (pendingRefundTotal(order.refunds)) return <Status of="refund_pending" />
  return paymentState ? <Status of={paymentState} /> : null
}
