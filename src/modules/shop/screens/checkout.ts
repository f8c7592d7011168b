import { isEmail } from "class-validator"
import {
  changeCart,
  methodFor,
  parcelsOf,
  problemsIn,
  readCart,
  readOpenCart,
  requote,
  type Parcel,
} from "../basket"
import type { Basket } from "../client/records"
import { Refused, route, unless } from "../client/store-api"
import type { CheckoutProps } from "../pages/checkout"
import { changesSinceShown, isAsShown, writeFigures } from "../shown-figures"
import { addressIn, dataIn, emailIn, hasBillingAddress, textIn, wholeAddressIn } from "../web/input"
import {
  page,
  redirect,
  type Handler,
  type Reply,
  type FlashMessage,
  type Screen,
} from "../web/reply"
import { param, type Shop } from "../web/shop"
import { readAccount } from "./account"
const PROVIDERS = [
  "stripe",
  "stripe-ideal",
  "stripe-bancontact",
  "stripe-blik",
  "stripe-przelewy24",
  "manual",
] as const

/** Those of the region that the shop has a form for. */
const providersFor = ({ region, marketplace }: Shop): CheckoutProps["providers"] =>
  PROVIDERS.filter(
    (id) =>
      (id === "manual" || marketplace.stripe_publishable_key) &&
      region?.payment_providers.some((each) => each.id === id && each.is_installed),
  )

const ship = (shop: Shop, cart: Basket, option_id: string, data = {}): Promise<Basket> =>
  changeCart(shop, cart, { option_id, data }, "/shipping-methods")

/** An option is refused while it needs more from the shopper, such as a place of pickup. */
async function chooseCheapest(shop: Shop, cart: Basket, parcels: Parcel[]): Promise<Basket> {
  for (const parcel of parcels) {
    for (const { id } of parcel.options) {
      if (!methodFor(parcel, cart)) cart = (await ship(shop, cart, id).catch(unless(400))) ?? cart
    }
  }
  return cart
}

export async function showOrderOf(shop: Shop, { id }: Basket, said: FlashMessage): Promise<Reply> {
  const key = await shop.api
    .get<{ order_id: string; token: string }>(route`/orders/cart/${id}/token`)
    .catch(unless(404))
  shop.cookies.set("count")
  return key ? redirect(route`/orders/${key.order_id}?token=${key.token}`, said) : redirect("/cart")
}

/** Runs work on a cart that can still be bought. A second click finds it completed, at the start or halfway. */
export const withCart =
  (work: (shop: Shop, cart: Basket) => Promise<Reply>): Handler =>
  async (shop) => {
    const cart = await readCart(shop)
    if (!cart?.items.length) return redirect("/cart")
    if (cart.completed_at) return showOrderOf(shop, cart, "placedAlready")
    return work(shop, cart).catch(async (error) => {
      if ((await readCart(shop))?.completed_at) return showOrderOf(shop, cart, "placedAlready")
      throw error
    })
  }

export const showCheckout = withCart(async (shop, found) => {
  const [{ cart: priced, news: repriced }, account] = await Promise.all([
    requote(shop, found),
    readAccount(shop),
  ])
  const parcels = await parcelsOf(shop, priced)
  const cart = await chooseCheapest(shop, priced, parcels)
  const saved = (account?.shipping_addresses ?? []).filter(({ country_code }) =>
    cart.region.countries.some(({ iso_2 }) => iso_2 === country_code),
  )
  const address =
    saved.find(({ id }) => id === param(shop, "address")) ??
    (cart.shipping_address?.address_1 ? cart.shipping_address : saved[0])

  const changes = shop.form.seen ? changesSinceShown(shop, cart, parcels) : repriced
  const news = changes.filter((text) => !shop.problem?.includes(text))

  const props = {
    cart,
    parcels,
    news,
    account,
    saved,
    address: address ?? cart.shipping_address,
    providers: providersFor(shop),
    seen: writeFigures(cart, parcels),
  }
  return page("checkout", props, {
    title: shop.t("checkout.title"),
    isPrivate: true,
    keepsTyping: true,
  })
})

/** Keeps all that has been entered in the cart, also where it is not complete. */
async function save(shop: Shop, found: Basket): Promise<{ cart: Basket; parcels: Parcel[] }> {
  const email = textIn(shop, "email")
  const shipping_address = addressIn(shop)
  let cart = await changeCart(shop, found, {
    email: isEmail(email) ? email : undefined,
    shipping_address,
    billing_address: hasBillingAddress(shop) ? addressIn(shop, "billing.") : shipping_address,
  })
  shop.country = cart.shipping_address?.country_code ?? shop.country
  shop.cookies.set("country", shop.country)

  const parcels = await parcelsOf(shop, cart)
  for (const parcel of parcels) {
    const option = parcel.options.find(({ id }) => id === shop.form[`shipping.${parcel.id}`])
    if (!option) continue
    const [method, data] = [methodFor(parcel, cart), dataIn(shop.form, option.id)]
    const isKept =
      method?.shipping_option_id === option.id &&
      Object.entries(data).every(([name, value]) => method.data[name] === value)
    if (!isKept) cart = await ship(shop, cart, option.id, data)
  }
  return { cart, parcels }
}

/** Refuses a cart that cannot be bought, or that is no longer the one that the page showed. */
export function assertAsSeen(shop: Shop, cart: Basket, parcels: Parcel[]): void {
  const { t, money, currency } = shop
  const [problem] = problemsIn(parcels)
  if (problem) throw new Refused(problem, 409)
  const unshipped = parcels.find((parcel) => parcel.options.length && !methodFor(parcel, cart))
  if (unshipped) throw new Refused(t("checkout.chooseShipping", { store: unshipped.seller }))
  if (isAsShown(shop, cart)) return
  const verdict = t("checkout.changed", { total: money(cart.total, currency) })
  throw new Refused([...changesSinceShown(shop, cart, parcels), verdict].join(" "), 409)
}

/** Undefined while the payment is not made. A refusal is put in the shop's words where the cart shows its cause. */
export async function complete(shop: Shop, cart: Basket): Promise<Reply | undefined> {
  try {
    const { type } = await shop.api.post<{ type: string }>(route`/carts/${cart.id}/complete`)
    return type === "order" ? await showOrderOf(shop, cart, "placed") : undefined
  } catch (error) {
    const now = error instanceof Refused && (await readOpenCart(shop))
    shop.form.seen = writeFigures(cart, [])
    if (now) assertAsSeen(shop, now, await parcelsOf(shop, now))
    throw error
  }
}

const place = withCart(async (shop, found) => {
  const { cart, parcels } = await save(shop, found)
  emailIn(shop)
  wholeAddressIn(shop)
  if (hasBillingAddress(shop)) wholeAddressIn(shop, "billing.")
  assertAsSeen(shop, cart, parcels)
  if (!cart.total) return (await complete(shop, cart)) ?? redirect("/checkout", "unpaid")

  const provider_id = providersFor(shop).find((id) => id === shop.form.provider)
  if (!provider_id) throw new Refused(shop.t("checkout.choosePayment"))
  await changeCart(shop, cart, {}, "/payment-sessions")
  const agreed = await changeCart(shop, cart, { provider_id }, "/payment-session")
  assertAsSeen(shop, agreed, parcels)
  if (provider_id !== "manual") return redirect("/checkout/payment")
  return (await complete(shop, agreed)) ?? redirect("/checkout", "unpaid")
})

const update = withCart(async (shop, cart) => {
  await save(shop, cart)
  return showCheckout(shop)
})

export const checkout: Screen = { show: showCheckout, actions: { place, update } }
