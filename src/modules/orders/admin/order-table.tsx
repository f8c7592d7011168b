import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { formatDate, OMITTED } from "../../../admin/shared/format"
import { PagedTable } from "../../../admin/shared/table"
import { Money, OrderLink, StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import { fullName } from "../../../platform/language/addresses"
import type { OrderQueue } from "../../../types/queues"
import { ShipSeveral } from "./ship"
import { numberOf, PaymentStatus, ShippingStatus } from "./statuses"
const FIELDS =
  "id,status,display_id,purchase_display_id,created_at,email,fulfillment_status,payment_status,total,currency_code,store_id"

const EMPTY: Record<OrderQueue, string> = {
  to_ship: "No order is waiting.",
  late: "No order is late.",
  returns: "No return or replacement is open.",
  done: "No order is done yet.",
  canceled: "No order has been canceled in the last 7 days.",
  unpaid: "No payment is waiting to be captured.",
}

interface Props {
  queue?: OrderQueue
  q?: string
  store_id?: string
  pageSize?: number
}

export function OrderTable({ queue, pageSize, ...filters }: Props): ReactElement {
  const isToShip = queue === "to_ship" || queue === "late"
  return (
    <PagedTable<Order>
      path="/orders"
      list="orders"
      query={{
        ...filters,
        queue,
        fields: FIELDS,
        expand: "shipping_address",
        order: isToShip ? "created_at" : undefined,
      }}
      pageSize={pageSize}
      empty={queue ? EMPTY[queue] : "No order found."}
      bulk={
        isToShip && !pageSize
          ? { nameOf: numberOf, actions: (orders) => <ShipSeveral orders={orders} /> }
          : undefined
      }
      columns={{
        Order: (order) => (
          <span>
            <OrderLink {...order} />
            {order.purchase_display_id && (
              <span className="text-ui-fg-subtle"> (shopper's #{order.purchase_display_id})</span>
            )}
          </span>
        ),
        Store:
          !isStaff() &&
          (({ store_id }) => (store_id ? <StoreLink id={store_id} /> : "Whole purchase")),
        Shopper: ({ shipping_address, email }) => fullName(shipping_address) || email,
        Placed: ({ created_at }) => formatDate(created_at),
        Payment: (order, orders) => <PaymentStatus order={order} among={orders} />,
        Shipping: (order) => <ShippingStatus {...order} />,
        Total: ({ total, currency_code }) =>
          total === undefined ? OMITTED : <Money amount={total} code={currency_code} />,
      }}
    />
  )
}
