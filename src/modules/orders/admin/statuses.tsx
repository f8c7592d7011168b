import type { Order } from "@medusajs/medusa"
import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { t as common } from "../../../admin/shared/messages"
import { Status } from "../../../admin/shared/values"
import { orderNumberOf } from "../../../types/order-number"
import type { ShippingState } from "../../../types/after-sale"
import type { PaymentState } from "../../../types/queues"
import { pendingRefundTotal } from "../../../types/refunds"
import { t } from "./messages"

const FULFILMENT: Record<string, string | undefined> = {
  not_fulfilled: "to_ship",
  canceled: "to_ship",
  partially_fulfilled: "to_ship",
  fulfilled: "packed",
  requires_action: "needs_attention",
}

export const numberOf = (order: Order): string =>
  common("order.number", { number: orderNumberOf(order) })

/** The shipping state of each order, by id. Components that pass the same orders share one request. */
export const useShippingStates = (
  orders: Order[],
): Record<string, ShippingState | undefined> | undefined =>
  useGet<{ shipping_states: Record<string, ShippingState> }>("/shipping-states", {
    order_id: orders.map(({ id }) => id),
  }).data?.shipping_states

export function ShippingStatus({
  order,
  among = [order],
}: {
  order: Order
  among?: Order[]
}): ReactElement {
  const { status, fulfillment_status } = order
  const state = useShippingStates(among)?.[order.id]
  const shown =
    status === "canceled" ? status : (FULFILMENT[fulfillment_status] ?? fulfillment_status)
  return (
    <span className="gap-2xsmall max-small:justify-end inline-flex flex-wrap">
      {state?.has_replacement_to_ship ? (
        <StatusBadge color="orange" className="whitespace-nowrap">
          {t("orders.status.replacementToShip")}
        </StatusBadge>
      ) : (
        <Status of={shown} />
      )}
      {Boolean(state?.address_problems.length) && (
        <StatusBadge color="red" className="whitespace-nowrap">
          {t("orders.status.unusableAddress")}
        </StatusBadge>
      )}
    </span>
  )
}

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
