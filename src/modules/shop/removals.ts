// Tells the shopper what has left their cart. A notice stays until the shopper sends a form of the
// cart or the checkout, so that a page which nobody saw cannot use the notice up.
import type { CartRemoval } from "../../types/storefront-orders"
import type { Cart } from "./client/records"
import { route } from "./client/store-api"
import type { Shop } from "./web/shop"
import { WORDS, type Word } from "./words"

export async function readRemovals({ api }: Shop, { id }: Cart): Promise<CartRemoval[]> {
  return (await api.get<{ removals: CartRemoval[] }>(route`/carts/${id}/removals`)).removals
}

function sentenceFor(shop: Shop, { kind, name, reason, country_code }: CartRemoval): string {
  const word = Object.hasOwn(WORDS, `removed.${reason}`) ? `removed.${reason}` : `removed.${kind}`
  const country = shop.countryName(country_code) || shop.t("product.yourCountry")
  return shop.t(word as Word, { name, country })
}

/** A sentence for each removal, except of codes and products that are in the cart again. */
export async function describeRemovals(shop: Shop, cart: Cart): Promise<string[]> {
  const removals = await readRemovals(shop, cart)
  shop.cookies.set("told", removals.at(-1)?.id)
  const codes = [...cart.discounts, ...cart.gift_cards].map(({ code }) => code)
  const titles = cart.items.map(({ title }) => title)
  // In the same country, a line with that title is another variant, which has stayed.
  const isBack = ({ kind, name, country_code }: CartRemoval): boolean =>
    kind === "line" ? titles.includes(name) && country_code !== shop.country : codes.includes(name)
  const sentences = removals
    .filter((removal) => !isBack(removal))
    .map((removal) => sentenceFor(shop, removal))
  return [...new Set(sentences)]
}

/** Dismisses the removals that a page has shown. */
export async function dismissRemovals({ api, cookies }: Shop, { id }: Cart): Promise<void> {
  const last_id = cookies.get("told")
  if (last_id) await api.post(route`/carts/${id}/removals/dismiss`, { last_id })
  cookies.set("told")
}

/** Says once that an earlier cart is gone as a whole. */
export function describeLostCart({ cookies, t }: Shop): string[] {
  if (!cookies.get("lost")) return []
  cookies.set("lost")
  return [t("removed.cart")]
}
