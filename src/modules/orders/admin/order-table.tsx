import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { formatDate, OMITTED } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { Printable } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { PagedTable } from "../../../admin/shared/table"
import { Money, OrderLink, StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import { fullName } from "../../../platform/language/addresses"
import type { OrderQueue } from "../../../types/queues"
import { t } from "./messages"
import { ShipSeveral } from "./ship"
import { numberOf, PaymentStatus, ShippingStatus } from "./statuses"

const FIELDS =
  "id,status,display_id,purchase_display_id,created_at,email,fulfillment_status,payment_status,total,currency_code,store_id"

const EMPTY: Record<OrderQueue, string> = {
  to_ship: t("orders.empty.toShip"),
  late: t("orders.empty.late"),
  returns: t("orders.empty.returns"),
  done: t("orders.empty.done"),
  canceled: t("orders.empty.canceled"),
  unpaid: t("orders.empty.unpaid"),
}

interface Props {
  queue?: OrderQueue
  search?: string
  store_id?: string
  customer_id?: string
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
      empty={queue ? EMPTY[queue] : t("orders.empty.all")}
      bulk={
        isToShip && !pageSize
          ? {
              nameOf: numberOf,
              actions: (orders) => (
                <>
                  <ShipSeveral orders={orders} />
                  <Printable path="/packing-slips" query={{ order_id: orders.map(({ id }) => id) }}>
                    {t("orders.packingSlips")}
                  </Printable>
                </>
              ),
            }
          : undefined
      }
      columns={{
        [labelKey(common("label.order"))]: (order) => <OrderLink {...order} />,
        [labelKey(common("kind.store"))]:
          !isStaff() &&
          (({ store_id }) => (store_id ? <StoreLink id={store_id} /> : t("orders.wholePurchase"))),
        [labelKey(t("shopper.title"))]: ({ shipping_address, email }) =>
          fullName(shipping_address) || email,
        [labelKey(common("label.placed"))]: ({ created_at }) => formatDate(created_at),
        [labelKey(t("orders.payment"))]: (order, orders) => (
          <PaymentStatus order={order} among={orders} />
        ),
        [labelKey(common("label.shipping"))]: (order, orders) => (
          <ShippingStatus order={order} among={orders} />
        ),
        [labelKey(common("label.total"))]: ({ total, currency_code }) =>
          total === undefined ? OMITTED : <Money amount={total} code={currency_code} />,
      }}
    />
  )
}
