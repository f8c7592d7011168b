import type { ReactElement } from "react"
import { formatDate } from "../../../../admin/shared/format"
import { Card, Facts, Link } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { OrderLink } from "../../../../admin/shared/values"
import type {
  Excerpt,
  LowStock,
  OrderToShip,
  OverviewEntry,
  Waiting,
} from "../../../../types/overview"

export const hintFor = ({ count, items }: Excerpt<unknown>, which: string): string =>
  count > items.length ? `The ${items.length} ${which} of ${count}` : ""

export const OrdersToShip = (orders: Excerpt<OrderToShip>): ReactElement => (
  <Card title="Orders to ship" hint={hintFor(orders, "oldest")}>
    <Rows
      rows={orders.items}
      empty="No order is waiting."
      columns={{
        Order: (order) => <OrderLink {...order} />,
        Placed: ({ created_at }) => formatDate(created_at),
        "Units to ship": ({ quantity }) => quantity,
      }}
    />
  </Card>
)

export const LowInStock = (variants: Excerpt<LowStock>): ReactElement => (
  <Card title="Low stock" hint={hintFor(variants, "lowest")}>
    <Rows
      rows={variants.items}
      empty="Nothing is running out."
      columns={{
        Product: (each) => <Link to={`/a/products/${each.product_id}`}>{each.product_title}</Link>,
        Variant: ({ title }) => title,
        Left: ({ inventory_quantity }) => inventory_quantity,
      }}
    />
  </Card>
)

export const WaitingForYou = (waiting: Waiting): ReactElement => (
  <Card title="Waiting for you">
    <Facts
      of={{
        "Store applications": <Link to="/a/stores?status=pending">{waiting.stores}</Link>,
        "Products to approve": <Link to="/a/approvals">{waiting.products}</Link>,
        "Payments to capture": <Link to="/a/orders?queue=unpaid">{waiting.payments}</Link>,
        "Pending payouts": <Link to="/a/payouts?status=pending">{waiting.payouts}</Link>,
        "Open disputes at Stripe": waiting.disputes,
      }}
    />
  </Card>
)

export const DeclaredEntries = ({ entries }: { entries: OverviewEntry[] }): ReactElement => (
  <Card title="At a glance">
    <Facts
      of={Object.fromEntries(
        entries.map(({ label, value, link }) => [
          label,
          link ? <Link to={link}>{value}</Link> : value,
        ]),
      )}
    />
  </Card>
)
