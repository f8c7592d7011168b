import type { ReactElement } from "react"
import { formatDate } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Facts, Link } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { OrderLink } from "../../../../admin/shared/values"
import type {
  Excerpt,
  LowStock,
  OrderToShip,
  OverviewEntry,
  Waiting,
} from "../../../../types/overview"
import { t } from "../messages"

export const excerptHint = (
  { count, items }: Excerpt<unknown>,
  which: "oldest" | "lowest",
): string =>
  count > items.length ? t(`overview.excerpt.${which}`, { shown: items.length, count }) : ""

export const OrdersToShip = (orders: Excerpt<OrderToShip>): ReactElement => (
  <Card title={t("overview.toShip.title")} hint={excerptHint(orders, "oldest")}>
    <Rows
      rows={orders.items}
      empty={t("overview.toShip.empty")}
      columns={{
        [labelKey(common("label.order"))]: (order) => <OrderLink {...order} />,
        [labelKey(common("label.placed"))]: ({ created_at }) => formatDate(created_at),
        [labelKey(t("overview.toShip.units"))]: ({ quantity }) => quantity,
      }}
    />
  </Card>
)

export const LowInStock = (variants: Excerpt<LowStock>): ReactElement => (
  <Card title={t("overview.lowStock.title")} hint={excerptHint(variants, "lowest")}>
    <Rows
      rows={variants.items}
      empty={t("overview.lowStock.empty")}
      columns={{
        [labelKey(common("kind.product"))]: (each) => (
          <Link to={`/a/products/${each.product_id}`}>{each.product_title}</Link>
        ),
        [labelKey(common("label.variant"))]: ({ title }) => title,
        [labelKey(t("overview.lowStock.left"))]: ({ inventory_quantity }) => inventory_quantity,
      }}
    />
  </Card>
)

export const WaitingForYou = (waiting: Waiting): ReactElement => (
  <Card title={t("overview.waiting.title")}>
    <Facts
      of={{
        [labelKey(t("overview.waiting.stores"))]: (
          <Link to="/a/stores?status=pending">{waiting.stores}</Link>
        ),
        [labelKey(t("overview.waiting.products"))]: (
          <Link to="/a/approvals">{waiting.products}</Link>
        ),
        [labelKey(t("overview.waiting.payments"))]: (
          <Link to="/a/orders?queue=unpaid">{waiting.payments}</Link>
        ),
        [labelKey(t("overview.waiting.payouts"))]: (
          <Link to="/a/payouts?status=pending">{waiting.payouts}</Link>
        ),
        [labelKey(t("overview.waiting.disputes"))]: waiting.disputes,
      }}
    />
  </Card>
)

export const DeclaredEntries = ({ entries }: { entries: OverviewEntry[] }): ReactElement => (
  <Card title={t("overview.entries.title")}>
    <Facts
      of={Object.fromEntries(
        entries.map(({ label, value, link }) => [
          labelKey(label),
          link ? <Link to={link}>{value}</Link> : value,
        ]),
      )}
    />
  </Card>
)
