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
} from "../cart"
import type { Cart } from "../client/records"
import { Refused, route, ignoreStatus } from "../client/store-api"
import type { CheckoutProps } from "../pages/checkout"
import { changesSinceShown, isAsShown, writeFigures } from "../shown-figures"
import {
  addressIn,
  dataIn,
  emailIn,
  hasBillingAddress,
  textIn,
  completeAddressIn,
} from "../web/input"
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

/** The region's payment providers that the shop has a form for. */
const providersFor = ({ region, marketplace }: Shop): CheckoutProps["providers"] =>
  PROVIDERS.filter(
    (id) =>
      (id === "manual" || marketplace.stripe_publishable_key) &&
      region?.payment_providers.some((each) => each.id === id && each.is_installed),
  )

const setShippingMethod = (shop: Shop, cart: Cart, option_id: string, data = {}): Promise<Cart> =>
  changeCart(shop, cart, { option_id, data }, "/shipping-methods")

/**
 * Chooses the cheapest option for each parcel that has no method. An option that is refused, as
 * when it needs a pickup point, is skipped.
 */
async function chooseCheapest(shop: Shop, cart: Cart, parcels: Parcel[]): Promise<Cart> {
  for (const parcel of parcels) {
    for (const { id } of parcel.options) {
      if (!methodFor(parcel, cart))
        cart = (await setShippingMethod(shop, cart, id).catch(ignoreStatus(400))) ?? cart
    }
  }
  return cart
}

export async function showOrderOf(shop: Shop, { id }: Cart, flash: FlashMessage): Promise<Reply> {
  const key = await shop.api
    .get<{ order_id: string; token: string }>(route`/orders/cart/${id}/token`)
    .catch(ignoreStatus(404))
  shop.cookies.set("count")
  return key
    ? redirect(route`/orders/${key.order_id}?token=${key.token}`, flash)
    : redirect("/cart")
}

/**
 * Runs `work` on a cart that can still be bought. If the cart is completed before or during the
 * work, as after a second click, its order is shown instead.
 */
export const withCart =
  (work: (shop: Shop, cart: Cart) => Promise<Reply>): Handler =>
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

/** Saves everything that was entered to the cart, even if the form is incomplete. */
async function save(shop: Shop, found: Cart): Promise<{ cart: Cart; parcels: Parcel[] }> {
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
    const method = methodFor(parcel, cart)
    const data = dataIn(shop.form, option.id)
    const isUnchanged =
      method?.shipping_option_id === option.id &&
      Object.entries(data).every(([name, value]) => method.data[name] === value)
    if (!isUnchanged) cart = await setShippingMethod(shop, cart, option.id, data)
  }
  return { cart, parcels }
}

/** Refuses a cart that cannot be bought, or that has changed since the page showed it. */
export function assertAsSeen(shop: Shop, cart: Cart, parcels: Parcel[]): void {
  const { t, money, currency } = shop
  const [problem] = problemsIn(parcels)
  if (problem) throw new Refused(problem, 409)
  const unshipped = parcels.find((parcel) => parcel.options.length && !methodFor(parcel, cart))
  if (unshipped) throw new Refused(t("checkout.chooseShipping", { store: unshipped.seller }))
  if (isAsShown(shop, cart)) return
  const verdict = t("checkout.changed", { total: money(cart.total, currency) })
  throw new Refused([...changesSinceShown(shop, cart, parcels), verdict].join(" "), 409)
}

/**
 * Completes the cart. Returns undefined if the payment has not been made. If the cart shows why it
 * was refused, the shop's own explanation replaces the API's.
 */
export async function complete(shop: Shop, cart: Cart): Promise<Reply | undefined> {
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
  completeAddressIn(shop)
  if (hasBillingAddress(shop)) completeAddressIn(shop, "billing.")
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
