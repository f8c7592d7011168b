import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import { orderNumberOf, type OrderNumbers } from "../../types/order-number"
import { useGet } from "./api"
import { formatMoney, statusName, type StatusSubject } from "./format"
import { Link } from "./layout"
import { t } from "./messages"

export const Money = ({ amount, code }: { amount: number; code: string }): ReactElement => (
  <span className="whitespace-nowrap tabular-nums">{formatMoney(amount, code)}</span>
)

const COLORS = {
  green: ["active", "paid", "published", "authorized", "shipped", "completed"],
  orange: [
    "pending",
    "held",
    "proposed",
    "suspended",
    "not_paid",
    "invited",
    "to_ship",
    "packed",
    "partially_shipped",
    "needs_attention",
    "refund_pending",
  ],
  red: ["rejected", "failed", "reversed", "hidden", "canceled", "expired"],
}

export function Status({ of, subject }: { of: string; subject?: StatusSubject }): ReactElement {
  const color = (["green", "orange", "red"] as const).find((name) => COLORS[name].includes(of))
  return (
    <StatusBadge color={color ?? "grey"} className="whitespace-nowrap">
      {statusName(of, subject)}
    </StatusBadge>
  )
}

/** Links to a store's page, which only super-admins can open. */
export function StoreLink({ id }: { id: string | null }): ReactElement {
  const { data } = useGet<{ stores: { name: string }[] }>(id && "/stores", { id })
  if (!id) return <>{t("label.marketplace")}</>
  return <Link to={`/a/stores/${id}`}>{data?.stores[0]?.name ?? "..."}</Link>
}

export function ProductLink({ id }: { id: string }): ReactElement {
  const { data } = useGet<{ products: { title: string }[] }>("/products", {
    id,
    fields: "id,title",
    expand: "type",
  })
  if (data && !data.products.length) return <>{t("value.deletedProduct")}</>
  return <Link to={`/a/products/${id}`}>{data?.products[0].title ?? "..."}</Link>
}

export const OrderLink = (order: { id: string } & OrderNumbers): ReactElement => (
  <Link to={`/a/orders/${order.id}`}>{t("order.number", { number: orderNumberOf(order) })}</Link>
)
