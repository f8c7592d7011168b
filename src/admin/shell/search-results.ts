import type { Customer, Discount, Order, Product, Store } from "@medusajs/medusa"
import { fullName } from "../../platform/language/addresses"
import { orderNumberOf } from "../../types/order-number"
import { useGet, type Query } from "../shared/api"
import { OMITTED, statusName } from "../shared/format"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { isStaff } from "./role"

const SHOWN_OF_EACH_KIND = 5

interface Hit {
  path: string
  label: string
  detail?: string
}

export interface ResultGroup {
  title: string
  /** Undefined while the request is on its way, and if it has failed. */
  hits?: Hit[]
  /** How many records match, of which `hits` are the first. */
  count: number
  error: unknown
}

/** `list` is the name of the route, of its answer's field and of the dashboard's section. */
function useGroup<Found extends { id: string }>(
  title: string,
  list: string,
  query: Query,
  describe: (record: Found) => Omit<Hit, "path">,
): ResultGroup {
  const isAsked = Boolean(query.q ?? query.search)
  const { data, error } = useGet<{ count: number } & Record<string, Found[]>>(
    isAsked ? `/${list}` : null,
    { ...query, limit: SHOWN_OF_EACH_KIND },
  )
  const records = isAsked ? data?.[list] : []
  const hits = records?.map((record) => ({ path: `/a/${list}/${record.id}`, ...describe(record) }))
  return { title, hits, count: data?.count ?? 0, error }
}

export function useSearchResults(q: string): ResultGroup[] {
  return [
    useGroup<Order>(
      common("label.orders"),
      "orders",
      {
        search: q,
        fields: "id,display_id,purchase_display_id,created_at,email,store_id",
        expand: isStaff() ? "shipping_address" : "shipping_address,store",
      },
      (order) => ({
        label: common("order.number", { number: orderNumberOf(order) }),
        detail: [fullName(order.shipping_address) || order.email, order.store?.name]
          .filter(Boolean)
          .join(" · "),
      }),
    ),
    useGroup<Product>(
      common("label.products"),
      "products",
      { q, is_giftcard: false, fields: "id,title,status", expand: "type" },
      ({ title, status }) => ({ label: title ?? OMITTED, detail: statusName(status) }),
    ),
    useGroup<Customer>(t("menu.customers"), "customers", { q }, (customer) => ({
      label: customer.email,
      detail: fullName(customer),
    })),
    useGroup<Discount>(t("menu.codes"), "discounts", { q }, ({ code }) => ({ label: code })),
    useGroup<Store>(
      t("search.stores"),
      "stores",
      { q: isStaff() ? "" : q },
      ({ name, status }) => ({
        label: name,
        detail: statusName(status, "store"),
      }),
    ),
  ]
}
