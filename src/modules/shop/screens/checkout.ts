import { isEmail } from "class-validator"
import {
  changeCart,
  methodFor,
  parcelsOf,
  parcelWithoutMethod,
  problemsIn,
  readCart,
  readOpenCart,
  requote,
  type Parcel,
} from "../cart"
import type { Cart } from "../client/records"
import { Refused, route, ignoreStatus } from "../client/store-api"
import { addTypedCode, changeCodes, idleCodesIn } from "../codes"
import type { CheckoutProps } from "../pages/checkout"
import { describeRemovals, dismissRemovals } from "../removals"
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
import type { Shop } from "../web/shop"
import { readAccount } from "./account"
import { correctAddress, savedAddressesFor, startWithSavedAddress } from "./checkout-address"
import { setCountry } from "./country"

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

/**
 * Gives each parcel that has no method its cheapest option. That takes one request, unless an
 * extension has a say in each choice of a method.
 */
async function chooseCheapest(shop: Shop, found: Cart, parcels: Parcel[]): Promise<Cart> {
  if (!parcelWithoutMethod(parcels, found)) return found
  if (!shop.isPostIntercepted(route`/carts/${found.id}/shipping-methods`))
    return changeCart(shop, found, {}, "/default-shipping")

  let cart = found
  for (const parcel of parcels) {
    for (const { id: option_id } of parcel.options) {
      if (methodFor(parcel, cart)) break
      const adding = changeCart(shop, cart, { option_id, data: {} }, "/shipping-methods")
      cart = (await adding.catch(ignoreStatus(400))) ?? cart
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

async function checkoutPage(shop: Shop, found: Cart, notices: string[] = []): Promise<Reply> {
  const [{ cart: priced, news: repriced }, account] = await Promise.all([
    requote(shop, found),
    readAccount(shop),
  ])
  const saved = savedAddressesFor(priced, account)
  const addressed = await startWithSavedAddress(shop, priced, saved)
  const parcels = await parcelsOf(shop, addressed)
  const cart = await chooseCheapest(shop, addressed, parcels)

  const changes = shop.form.seen ? changesSinceShown(shop, cart, parcels) : repriced
  const news = [notices, await describeRemovals(shop, cart), changes]
    .flat()
    .filter((text) => !shop.problem?.includes(text))

  const props = {
    cart,
    parcels,
    news,
    account,
    saved,
    address: cart.shipping_address,
    providers: providersFor(shop),
    seen: writeFigures(cart, parcels),
  }
  return page("checkout", props, {
    title: shop.t("checkout.title"),
    isPrivate: true,
    keepsTyping: true,
    isQuiet: true,
    scripts: ["purchase.js"],
  })
}

export const showCheckout = withCart(checkoutPage)

interface Saved {
  cart: Cart
  parcels: Parcel[]
  /** Says that the address was not saved as it was sent. */
  notices: string[]
}

/** Saves the email address, the addresses and the shipping, even if the form is incomplete. */
async function save(shop: Shop, found: Cart): Promise<Saved> {
  const notice = correctAddress(shop, found, savedAddressesFor(found, await readAccount(shop)))
  const email = textIn(shop, "email")
  const shipping_address = addressIn(shop)
  let cart = await changeCart(shop, found, {
    email: isEmail(email) ? email : undefined,
    shipping_address,
    billing_address: hasBillingAddress(shop) ? addressIn(shop, "billing.") : shipping_address,
  })
  setCountry(shop, cart.shipping_address?.country_code ?? shop.country)

  const parcels = await parcelsOf(shop, cart)
  for (const parcel of parcels) {
    const option = parcel.options.find(({ id }) => id === shop.form[`shipping.${parcel.id}`])
    if (!option) continue
    const method = methodFor(parcel, cart)
    const data = dataIn(shop.form, option.id)
    const isUnchanged =
      method?.shipping_option_id === option.id &&
      Object.entries(data).every(([name, value]) => method.data[name] === value)
    if (!isUnchanged)
      cart = await changeCart(shop, cart, { option_id: option.id, data }, "/shipping-methods")
  }
  return { cart, parcels, notices: notice ? [notice] : [] }
}

/** Refuses a cart that cannot be bought, or that has changed since the page showed it. */
export function assertAsSeen(shop: Shop, cart: Cart, parcels: Parcel[]): void {
  const { t, money, currency } = shop
  const [problem] = problemsIn(parcels)
  if (problem) throw new Refused(problem, 409)
  const unshipped = parcelWithoutMethod(parcels, cart)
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
  await dismissRemovals(shop, found)
  const { cart: saved, parcels, notices } = await save(shop, found)
  // A code that was typed and not applied changes the total, which the shopper is then shown.
  const cart = await addTypedCode(shop, saved)
  if (notices.length) throw new Refused(notices.join(" "))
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

const update = withCart(async (shop, found) => {
  await dismissRemovals(shop, found)
  const { cart, parcels, notices } = await save(shop, found)
  const changed = await changeCodes(shop, cart)
  if (changed === cart) return checkoutPage(shop, cart, notices)

  // The effect of the shopper's own code is no news, unlike what had changed before the code.
  const news = [notices, changesSinceShown(shop, cart, parcels), idleCodesIn(shop, changed)]
  shop.form.seen = writeFigures(changed, parcels)
  return checkoutPage(shop, changed, news.flat())
})

/** The page's script sends the form here when the shopper leaves, so no page is needed in answer. */
const keep = withCart(async (shop, cart) => {
  await save(shop, cart)
  return { type: "text/plain", body: "" }
})

export const checkout: Screen = { show: showCheckout, actions: { place, update, keep } }
