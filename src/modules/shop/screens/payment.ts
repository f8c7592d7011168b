import { fingerprint, parcelsOf, readCart, requote } from "../basket"
import type { Basket } from "../client/records"
import { Refused } from "../client/store-api"
import { page, redirect, type Screen } from "../web/reply"
import { param } from "../web/shop"
import { assertAsSeen, complete, showCheckout, showOrderOf, withCart } from "./checkout"

const secretOf = ({ payment_session: session }: Basket): string | undefined =>
  session?.provider_id.startsWith("stripe") ? session.data.client_secret : undefined

const show = withCart(async (shop, cart) => {
  const secret = secretOf(cart)
  if (!secret || cart.payment_session?.amount !== cart.total) return redirect("/checkout")
  const props = { cart, secret, parcels: await parcelsOf(shop, cart), seen: fingerprint(cart) }
  return page("payment", props, { title: shop.t("pay.title"), isPrivate: true, hasCardForm: true })
})

/** The page's script asks this before it confirms, so that no card is held for an order that would be refused. */
const check = withCart(async (shop, found) => {
  const { cart } = await requote(shop, found)
  assertAsSeen(shop, cart, await parcelsOf(shop, cart))
  return secretOf(cart) === shop.form.secret ? redirect("/checkout/payment") : redirect("/checkout")
})

export const payment: Screen = { show, actions: { check } }

/** Stripe sends the shopper here. Any site could, so only what has been paid at Stripe is completed. */
export const paymentReturn: Screen = {
  async show(shop) {
    const cart = await readCart(shop)
    // Stripe's own event may have come first.
    if (cart?.completed_at) return showOrderOf(shop, cart, "placed")
    if (!cart || !secretOf(cart)) return redirect("/checkout")
    try {
      const isWaiting = ["processing", "pending"].includes(param(shop, "redirect_status") ?? "")
      return (
        (await complete(shop, cart)) ??
        (isWaiting ? redirect("/", "processing") : redirect("/checkout/payment", "unpaid"))
      )
    } catch (error) {
      if (!(error instanceof Refused) || error.isBusy || error.status >= 429) throw error
      shop.problem = `${error.message} ${shop.t("checkout.notCharged")}`
      return showCheckout(shop)
    }
  },
}
