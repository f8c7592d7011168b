// What the shopper's card needs to know about a whole purchase, and how the card's form is saved.
import type { Order, Region } from "@medusajs/medusa"
import { countries as allCountries } from "medusa-dashboard/utils/countries"
import type { ReactElement } from "react"
import { useMarkets } from "../../../admin/markets/use-markets"
import { useGet, type Api } from "../../../admin/shared/api"
import type { Edits } from "../../../admin/shared/edits"
import { Warning } from "../../../admin/shared/layout"
import { ADDRESS_FIELDS, ADDRESS_PARTS } from "../../../types/after-sale"
import { t } from "./shopper-change-messages"

const WORLD = {
  countries: allCountries.map(({ alpha2 }) => ({ iso_2: alpha2.toLowerCase() })),
} as Region

/** The market whose countries the order's address can have. Every country is allowed once the market has none. */
export function useAddressRegion({ region_id }: Order): Region | undefined {
  const regions = useMarkets().data?.regions
  return (
    regions && (regions.find(({ id, countries }) => id === region_id && countries.length) ?? WORLD)
  )
}

function usePurchase(order: Order): Order | undefined {
  const { parent_order_id: id } = order
  const { data } = useGet<{ order: Order }>(id ? `/orders/${id}` : null)
  return id ? data?.order : order
}

const hasShipped = ({ items }: Order): boolean =>
  Boolean(items?.some(({ shipped_quantity, is_giftcard }) => shipped_quantity && !is_giftcard))

/** The order whose addresses a change starts from. A store order that has shipped can have an earlier address. */
export function useAddressSource(order: Order): Order | undefined {
  const purchase = usePurchase(order)
  return hasShipped(order) ? purchase : order
}

export function ParcelWarning({ order }: { order: Order }): ReactElement | null {
  return hasShipped(usePurchase(order) ?? order) ? (
    <Warning>{t("shopperChange.parcelHasLeft")}</Warning>
  ) : null
}

/** Sends only the changed parts of an address, because somebody else may have changed the others. */
export async function saveShopper(api: Api, order: Order, { values }: Edits): Promise<void> {
  const addresses = ADDRESS_FIELDS.flatMap((field) => {
    const parts = ADDRESS_PARTS.filter((part) => `${field}.${part}` in values)
    const change = Object.fromEntries(parts.map((part) => [part, values[`${field}.${part}`]]))
    return parts.length ? [[field, change]] : []
  })
  // An address reaches the whole purchase from any of its orders, and is logged under this order's store.
  if (addresses.length) await api.post(`/orders/${order.id}`, Object.fromEntries(addresses))
  const [email, customer_id] = [values.email, values.customer_id || undefined]
  if (email || customer_id)
    await api.post(`/orders/${order.parent_order_id ?? order.id}`, { email, customer_id })
}

/** An order's shipping options, one on each line. Those of a purchase have their stores' names. */
export function useShippingNames({ id, children, shipping_methods }: Order): string {
  const parts = useGet<{ orders: Order[] }>(children?.length ? "/orders" : null, {
    parent_order_id: id,
    fields: "id,store_id,created_at",
    expand: "store,shipping_methods",
    limit: children?.length,
  }).data?.orders
  const names = parts?.flatMap(({ store, shipping_methods: methods }) =>
    methods.map(({ option_name: option }) =>
      store && option ? t("shopperChange.shippingOfStore", { store: store.name, option }) : option,
    ),
  )
  return (names ?? shipping_methods.map(({ option_name }) => option_name)).join("\n")
}
