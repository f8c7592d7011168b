import type { Order, Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { ShippingState } from "../../types/after-sale"
import { useGet } from "../shared/api"
import { formatDate, OMITTED } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card, Link } from "../shared/layout"
import { t as common } from "../shared/messages"
import { PagedTable, type Columns } from "../shared/table"
import { Money, OrderLink, Status } from "../shared/values"
import { t } from "./messages"

function OrderStatus({ order, among }: { order: Order; among: Order[] }): ReactElement {
  const { id, status, fulfillment_status } = order
  const { data } = useGet<{ shipping_states: Record<string, ShippingState | undefined> }>(
    "/shipping-states",
    { order_id: among.map((each) => each.id) },
  )
  if (status === "canceled") return <Status of={status} />
  const isToShip =
    fulfillment_status === "not_fulfilled" || data?.shipping_states[id]?.has_replacement_to_ship
  return <Status of={isToShip ? "to_ship" : fulfillment_status} />
}

export const ORDER_COLUMNS: Columns<Order> = {
  [labelKey(common("label.order"))]: (order) => <OrderLink {...order} />,
  [labelKey(common("label.placed"))]: ({ created_at }) => formatDate(created_at),
  [labelKey(common("label.status"))]: (order, rows) => <OrderStatus order={order} among={rows} />,
  [labelKey(common("label.total"))]: ({ total, currency_code }) => (
    <Money amount={total} code={currency_code} />
  ),
}

export const OrdersCard = ({ storeId }: { storeId: string }): ReactElement => (
  <Card title={common("label.orders")}>
    <PagedTable
      path="/orders"
      list="orders"
      query={{ store_id: storeId }}
      pageSize={5}
      empty={t("stores.noOrders")}
      columns={ORDER_COLUMNS}
    />
  </Card>
)

export const ProductsCard = ({ storeId }: { storeId: string }): ReactElement => (
  <Card title={common("label.products")}>
    <PagedTable<Product>
      path="/products"
      list="products"
      query={{ store_id: storeId, expand: "variants" }}
      pageSize={5}
      empty={t("stores.noProducts")}
      columns={{
        [labelKey(common("kind.product"))]: ({ id, title }) => (
          <Link to={`/a/products/${id}`}>{title ?? OMITTED}</Link>
        ),
        [labelKey(common("label.status"))]: ({ status }) => <Status of={status} />,
        [labelKey(common("label.inStock"))]: ({ variants }) =>
          variants?.reduce((sum, each) => sum + each.inventory_quantity, 0) ?? OMITTED,
      }}
    />
  </Card>
)
