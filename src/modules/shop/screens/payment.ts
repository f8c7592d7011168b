import type { ReturnedPayment } from "../../../types/stripe"
import { parcelsOf, readCart, requote } from "../cart"
import type { Cart } from "../client/records"
import { Refused, route, ignoreStatus } from "../client/store-api"
import { describeRemovals } from "../removals"
import { writeFigures } from "../shown-figures"
import { message, page, redirect, type Reply, type Screen } from "../web/reply"
import { param, type Shop } from "../web/shop"
import { assertAsSeen, complete, showCheckout, showOrderOf, withCart } from "./checkout"

const secretOf = ({ payment_session: session }: Cart): string | undefined =>
  session?.provider_id.startsWith("stripe") ? session.data.client_secret : undefined

const show = withCart(async (shop, cart) => {
  const secret = secretOf(cart)
  if (!secret || cart.payment_session?.amount !== cart.total) return redirect("/checkout")
  const parcels = await parcelsOf(shop, cart)
  const news = await describeRemovals(shop, cart)
  const props = { cart, secret, parcels, news, seen: writeFigures(cart, parcels) }
  return page("payment", props, {
    title: shop.t("pay.title"),
    isPrivate: true,
    isQuiet: true,
    hasCardForm: true,
  })
})

/**
 * The page's script calls this before it confirms the payment, so that no card is authorized for an
 * order that would be refused.
 */
const check = withCart(async (shop, found) => {
  const { cart } = await requote(shop, found)
  assertAsSeen(shop, cart, await parcelsOf(shop, cart))
  return secretOf(cart) === shop.form.secret ? redirect("/checkout/payment") : redirect("/checkout")
})

export const payment: Screen = { show, actions: { check } }

/**
 * Reads the payment that the URL names. Returns undefined unless the URL also has its client
 * secret.
 */
async function readReturned(shop: Shop): Promise<ReturnedPayment | undefined> {
  const proof = {
    payment_intent: param(shop, "payment_intent"),
    payment_intent_client_secret: param(shop, "payment_intent_client_secret"),
  }
  const answer = await shop.api
    .post<{ payment: ReturnedPayment }>("/stripe/return", proof)
    .catch(ignoreStatus(400, 404))
  return answer?.payment
}

/**
 * Shows the outcome of a payment that does not belong to this browser's cart. The browser is not
 * given the payment's cart.
 */
async function showReturned(shop: Shop): Promise<Reply> {
  const { t } = shop
  const returned = await readReturned(shop)
  if (!returned) return message(t("pay.title"), t("pay.returned.unknown"), 404)
  const { status, order_id, token } = returned
  if (order_id && token) return redirect(route`/orders/${order_id}?token=${token}`, "placed")
  return message(t("pay.title"), t(`pay.returned.${status}`), 200)
}

/**
 * Stripe redirects the shopper here. Any site could do so too, so only a cart that has been paid at
 * Stripe is completed.
 */
export const paymentReturn: Screen = {
  async show(shop) {
    const cart = await readCart(shop)
    const secret = param(shop, "payment_intent_client_secret")
    const isOtherCart = secret
      ? !cart || secretOf(cart) !== secret
      : !cart && param(shop, "payment_intent")
    if (isOtherCart) return showReturned(shop)
    // Stripe's webhook may have completed the cart already.
    if (cart?.completed_at) return showOrderOf(shop, cart, "placed")
    if (!cart || !secretOf(cart)) return redirect("/checkout")
    try {
      const placed = await complete(shop, cart)
      if (placed) return placed
      const isWaiting = secret
        ? (await readReturned(shop))?.status !== "unpaid"
        : ["processing", "pending"].includes(param(shop, "redirect_status") ?? "")
      return isWaiting ? redirect("/", "processing") : redirect("/checkout/payment", "unpaid")
    } catch (error) {
      if (!(error instanceof Refused) || error.isBusy || error.status >= 429) throw error
      shop.problem = `${error.message} ${shop.t("checkout.notCharged")}`
      return showCheckout(shop)
    }
  },
}
