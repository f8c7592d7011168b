// Discount codes and gift cards, which the shopper enters in one field.
import { changeCart } from "./cart"
import type { Cart } from "./client/records"
import { Refused, route, ignoreStatus } from "./client/store-api"
import { textIn } from "./web/input"
import type { Shop } from "./web/shop"

const codesOf = (list: { code: string }[], without: string): { code: string }[] =>
  list
    .map(({ code }) => ({ code }))
    .filter(({ code }) => code.toUpperCase() !== without.toUpperCase())

/** Applies what is in the form's field `code`, if anything, and then empties that field. */
export async function addTypedCode(shop: Shop, cart: Cart): Promise<Cart> {
  const typed = textIn(shop, "code").slice(0, 255)
  if (!typed) return cart
  const cardWith = (code: string): Promise<{ gift_card: { code: string } } | undefined> =>
    shop.api
      .get<{ gift_card: { code: string } }>(route`/gift-cards/${code}`)
      .catch(ignoreStatus(400, 404))
  const card = (await cardWith(typed)) ?? (await cardWith(typed.toUpperCase()))
  const kind = card ? "gift_cards" : "discounts"
  const code = card ? card.gift_card.code : typed
  const changed = await changeCart(shop, cart, {
    [kind]: [...codesOf(cart[kind], code), { code }],
  }).catch(ignoreStatus(404))
  if (!changed || codesOf(changed[kind], code).length === changed[kind].length)
    throw new Refused(shop.t("cart.unknownCode", { code }))
  delete shop.form.code
  return changed
}

export async function removeCode(shop: Shop, cart: Cart, code: string): Promise<Cart> {
  if (!code) return cart
  const kind = cart.gift_cards.some((card) => card.code === code) ? "gift_cards" : "discounts"
  return changeCart(shop, cart, { [kind]: codesOf(cart[kind], code) })
}

/** Removes the code whose button was pressed, or else applies the typed code. */
export function changeCodes(shop: Shop, cart: Cart): Promise<Cart> {
  const unwanted = textIn(shop, "removeCode")
  return unwanted ? removeCode(shop, cart, unwanted) : addTypedCode(shop, cart)
}

/** A sentence for each code that takes nothing off the cart's lines. */
export function idleCodesIn({ t }: Shop, { items, discounts }: Cart): string[] {
  const used = items.flatMap(({ adjustments }) => adjustments.map(({ discount_id }) => discount_id))
  return discounts
    .filter(({ id, rule }) => rule.type !== "free_shipping" && !used.includes(id))
    .map(({ code }) => t("cart.idleCode", { code }))
}
