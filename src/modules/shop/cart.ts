import { sumOf } from "../../platform/amounts/allocate"
import { isPublished } from "../../selling/for-sale"
import { availableStock } from "../../selling/stock"
import type { PublicStore } from "../../types/store"
import type { PublicProduct } from "../../types/storefront-catalogue"
import { addressChange, NO_PLACE } from "./addresses"
import { readByIds } from "./client/by-ids"
import type { Cart, ShippingOption, Item } from "./client/records"
import { route, ignoreStatus } from "./client/store-api"
import { awayNote } from "./products"
import type { Shop } from "./web/shop"
import { areTooHeavy } from "./weights"

/** The lines of one store that are shipped together. */
export interface Parcel {
  /** The id of the lines' shipping profile. */
  id: string
  /** Undefined for the marketplace's own goods, and for a store that is not selling. */
  store?: PublicStore
  seller: string
  items: Item[]
  /** The available shipping options, cheapest first. */
  options: ShippingOption[]
  /** Whether the lines have no option because of their weight. */
  isTooHeavy?: boolean
  /** Why a line cannot be bought, by the line's id. */
  problems: Record<string, string | undefined>
}

export const productOf = (item: Item): PublicProduct | undefined =>
  item.variant?.product ?? undefined

/** Stores the cart's id and item count in cookies. Without a cart, both cookies are cleared. */
export function setCartCookies({ cookies }: Shop, cart?: Cart): void {
  const count = cart && !cart.completed_at && sumOf(cart.items, ({ quantity }) => quantity)
  cookies.set("cart", cart?.id)
  cookies.set("count", count ? String(count) : undefined)
}

export async function changeCart(
  shop: Shop,
  { id }: Cart,
  body: object = {},
  subpath = "",
): Promise<Cart> {
  const { cart } = await shop.api.post<{ cart: Cart }>(route`/carts/${id}` + subpath, body)
  setCartCookies(shop, cart)
  return cart
}

/**
 * Reads the cart in the cookie, and moves it to the shopper's country if needed, which empties its
 * street and city. A completed cart stays in the cookie until the next cart is created, so that the
 * back button finds its order.
 */
export async function readCart(shop: Shop): Promise<Cart | undefined> {
  const id = shop.cookies.get("cart")
  const answer = id
    ? await shop.api.get<{ cart: Cart }>(route`/carts/${id}`).catch(ignoreStatus(404))
    : undefined
  const cart = shop.regions.some(({ id }) => id === answer?.cart.region_id)
    ? answer?.cart
    : undefined
  if (!cart && shop.cookies.get("count")) shop.cookies.set("lost", "1")
  setCartCookies(shop, cart)
  if (!cart || cart.completed_at) return cart
  const country_code = shop.country
  const isInOtherRegion = cart.region_id !== shop.region?.id
  const isInOtherCountry = country_code && cart.shipping_address?.country_code !== country_code
  if (!isInOtherRegion && !isInOtherCountry) return cart
  return changeCart(shop, cart, {
    ...(isInOtherRegion && { region_id: shop.region?.id, country_code }),
    ...addressChange(cart, { ...NO_PLACE, country_code }),
  })
}

export async function readOpenCart(shop: Shop): Promise<Cart | undefined> {
  const cart = await readCart(shop)
  return cart?.completed_at ? undefined : cart
}

/**
 * Reprices a cart, which otherwise shows its last quote. Also returns a sentence for each price
 * that has changed.
 */
export async function requote(shop: Shop, before: Cart): Promise<{ cart: Cart; news: string[] }> {
  const { t, money, currency } = shop
  const cart = await changeCart(shop, before)
  const news = cart.items.flatMap(({ id, title, unit_price }) => {
    const old = before.items.find((item) => item.id === id)?.unit_price ?? unit_price
    return old === unit_price
      ? []
      : t("line.repriced", {
          title,
          before: money(old, currency),
          now: money(unit_price, currency),
        })
  })
  return { cart, news }
}

function problemOf(
  shop: Shop,
  item: Item,
  { store, seller, options, isTooHeavy }: Omit<Parcel, "problems">,
): string | undefined {
  const { t } = shop
  const { title, variant, variant_id, quantity } = item
  const product = productOf(item)
  if (!variant_id) return undefined
  if (product?.store_id && !store) return t("line.closed", { title })
  if (!product || !isPublished(product) || variant.deleted_at) return t("line.gone", { title })
  const away = awayNote(shop, store)
  if (away) return away
  const count = availableStock(variant)
  if (quantity > count) return t(count ? "line.few" : "line.soldOut", { title, count })
  if (isTooHeavy) return t("line.tooHeavy", { store: seller })
  return store && !options.length ? t("line.unshipped", { title }) : undefined
}

export async function parcelsOf(shop: Shop, cart: Cart): Promise<Parcel[]> {
  const ids = cart.items.flatMap((item) => productOf(item)?.store_id ?? [])
  const [stores, { shipping_options }] = await Promise.all([
    readByIds<PublicStore>(shop.api, "stores", ids),
    shop.api.get<{ shipping_options: ShippingOption[] }>(route`/shipping-options/${cart.id}`),
  ])
  const lines = cart.items.toSorted((a, b) => a.id.localeCompare(b.id))
  const profileOf = (item: Item): string => productOf(item)?.profile_id ?? ""

  const parcels = [...new Set(lines.map(profileOf))].map(async (id) => {
    const items = lines.filter((item) => profileOf(item) === id)
    const storeId = productOf(items[0])?.store_id
    const store = stores.find((each) => each.id === storeId)
    const options = shipping_options
      .filter(({ profile_id }) => profile_id === id)
      .sort((a, b) => a.price_incl_tax - b.price_incl_tax)
      // DEFAULT_SHIPPING puts the store's name before each option's name. The shop shows the store
      // itself, so that prefix is removed.
      .map((option) => ({ ...option, name: option.name.replace(`${store?.name}: `, "") }))
    const isDeleted = items.every((item) => item.variant_id && !productOf(item))
    const withoutStore = isDeleted ? shop.t("cart.deletedProducts") : shop.marketplace.name
    const seller = store?.name ?? (storeId ? shop.t("cart.closedStore") : withoutStore)
    const isTooHeavy = !options.length && (await areTooHeavy(shop, items))
    const parcel = { id, store, seller, items, options, isTooHeavy }
    const problems = Object.fromEntries(
      items.map((item) => [item.id, problemOf(shop, item, parcel)]),
    )
    return { ...parcel, problems }
  })
  return Promise.all(parcels)
}

export const problemsIn = (parcels: Parcel[]): string[] =>
  parcels.flatMap(({ problems }) => Object.values(problems).flatMap((each) => each ?? []))

export const methodFor = (
  { options }: Parcel,
  cart: Cart,
): Cart["shipping_methods"][number] | undefined =>
  cart.shipping_methods.find((method) => options.some(({ id }) => id === method.shipping_option_id))

/** The first parcel that has options, and no method yet. */
export const parcelWithoutMethod = (parcels: Parcel[], cart: Cart): Parcel | undefined =>
  parcels.find((parcel) => parcel.options.length && !methodFor(parcel, cart))
