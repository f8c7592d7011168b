import type { Order, Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { formatDate, OMITTED } from "../shared/format"
import { Card, Link } from "../shared/layout"
import { PagedTable, type Columns } from "../shared/table"
import { Money, OrderLink, Status } from "../shared/values"

export const ORDER_COLUMNS: Columns<Order> = {
  Order: (order) => <OrderLink {...order} />,
  Placed: ({ created_at }) => formatDate(created_at),
  Status: ({ status, fulfillment_status }) => (
    <Status
      of={status === "canceled" ? status : fulfillment_status.replace("not_fulfilled", "to_ship")}
    />
  ),
  Total: ({ total, currency_code }) => <Money amount={total} code={currency_code} />,
}

export const OrdersCard = ({ storeId }: { storeId: string }): ReactElement => (
  <Card title="Orders">
    <PagedTable
      path="/orders"
      list="orders"
      query={{ store_id: storeId }}
      pageSize={5}
      empty="No orders yet."
      columns={ORDER_COLUMNS}
    />
  </Card>
)

export const ProductsCard = ({ storeId }: { storeId: string }): ReactElement => (
  <Card title="Products">
    <PagedTable<Product>
      path="/products"
      list="products"
      query={{ store_id: storeId, expand: "variants" }}
      pageSize={5}
      empty="No products yet."
      columns={{
        Product: ({ id, title }) => <Link to={`/a/products/${id}`}>{title ?? OMITTED}</Link>,
        Status: ({ status }) => <Status of={status} />,
        "In stock": ({ variants }) =>
          variants?.reduce((sum, each) => sum + each.inventory_quantity, 0) ?? OMITTED,
      }}
    />
  </Card>
)
