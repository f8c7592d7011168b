import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { labelKey } from "../../../admin/shared/label-keys"
import { Card, Link } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { Rows } from "../../../admin/shared/table"
import { StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import { ORDER_COLUMNS } from "../../../admin/stores/orders-and-products"
import { t } from "./messages"
import { ShippingStatus } from "./statuses"

/** Links a purchase to its store orders, and a store order to its purchase. */
export function OrderFamily({ order }: { order: Order }): ReactElement | null {
  if (isStaff()) return null
  if (order.parent_order_id) {
    const hint = t.parts("storeOrder.hint", {
      store: <StoreLink key="store" id={order.store_id} />,
      purchase: (
        <Link key="purchase" to={`/a/orders/${order.parent_order_id}`}>
          {t("storeOrder.hint.purchaseLink")}
        </Link>
      ),
    })
    return <Card title={t("storeOrder.title")} hint={hint} />
  }
  if (!order.children?.length) return null
  return (
    <Card title={t("storeOrders.title")} hint={t("storeOrders.hint")}>
      <Rows
        rows={order.children}
        empty=""
        columns={{
          [labelKey(common("kind.store"))]: ({ store_id }) => <StoreLink id={store_id} />,
          ...ORDER_COLUMNS,
          [labelKey(common("label.status"))]: (part, parts) => (
            <ShippingStatus order={part} among={parts} />
          ),
        }}
      />
    </Card>
  )
}
