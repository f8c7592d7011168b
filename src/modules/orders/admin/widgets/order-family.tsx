import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { Card, Link } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import { ORDER_COLUMNS } from "../../../../admin/stores/trade"

/** Links a purchase to its store orders, and a store order to its purchase. */
const OrderFamilyWidget = ({ order }: OrderDetailsWidgetProps): ReactElement | null => {
  if (isStaff()) return null
  if (order.parent_order_id) {
    const hint = (
      <>
        This is the part of <StoreLink id={order.store_id} /> in{" "}
        <Link to={`/a/orders/${order.parent_order_id}`}>a shopper's purchase</Link>.
      </>
    )
    return <Card title="Store order" hint={hint} />
  }
  if (!order.children?.length) return null
  return (
    <Card title="Store orders" hint="Each store ships its own.">
      <Rows
        rows={order.children}
        empty=""
        columns={{ Store: ({ store_id }) => <StoreLink id={store_id} />, ...ORDER_COLUMNS }}
      />
    </Card>
  )
}

export const config: WidgetConfig = { zone: "order.details.before" }

export default OrderFamilyWidget
