import { availableStock } from "../../../selling/stock"
import { changeCart, parcelsOf, readOpenCart, requote } from "../cart"
import type { Cart, Item } from "../client/records"
import { Refused, route, ignoreStatus } from "../client/store-api"
import { quantityIn, textIn } from "../web/input"
import { page, redirect, type Handler, type Reply, type Screen } from "../web/reply"
import { regionAndCountryFor, returnPath, type Shop } from "../web/shop"

async function show(shop: Shop): Promise<Reply> {
  const head = { title: shop.t("cart.title"), isPrivate: true }
  const found = await readOpenCart(shop)
  if (!found?.items.length) return page("cart", { parcels: [], news: [] }, head)
  const { cart, news } = await requote(shop, found)
  const used = cart.items.flatMap(({ adjustments }) =>
    adjustments.map(({ discount_id }) => discount_id),
  )
  const unusedCodes = cart.discounts.filter(
    ({ id, rule }) => rule.type !== "free_shipping" && !used.includes(id),
  )
  news.push(...unusedCodes.map(({ code }) => shop.t("cart.idleCode", { code })))
  return page("cart", { cart, news, parcels: await parcelsOf(shop, cart) }, head)
}

/**
 * Makes an action that changes the open cart. It does nothing if the cart or the line is gone, as
 * after a second click.
 */
const cartAction =
  (work: (shop: Shop, cart: Cart) => Promise<unknown>): Handler =>
  async (shop) => {
    const cart = await readOpenCart(shop)
    if (cart) await work(shop, cart)
    return redirect("/cart")
  }

const lineIn = (shop: Shop, { items }: Cart): Item | undefined =>
  items.find(({ id }) => id === shop.form.subject)

const remove = cartAction(async (shop, cart) => {
  const line = lineIn(shop, cart)
  if (line)
    await shop.api.delete(route`/carts/${cart.id}/line-items/${line.id}`).catch(ignoreStatus(404))
})

const resize = cartAction(async (shop, cart) => {
  const line = lineIn(shop, cart)
  const quantity = quantityIn(shop, 0)
  if (!line) return
  const count = line.variant ? availableStock(line.variant) : Infinity
  if (quantity > count)
    throw new Refused(shop.t(count ? "line.few" : "line.soldOut", { title: line.title, count }))
  await changeCart(shop, cart, { quantity }, route`/line-items/${line.id}`)
})

const codesOf = (list: { code: string }[], without: string): { code: string }[] =>
  list
    .map(({ code }) => ({ code }))
    .filter(({ code }) => code.toUpperCase() !== without.toUpperCase())

const addCode = cartAction(async (shop, cart) => {
  const typed = textIn(shop, "code").slice(0, 255)
  if (!typed) return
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
  if (codesOf(changed?.[kind] ?? [], code).length === (changed?.[kind].length ?? 0))
    throw new Refused(shop.t("cart.unknownCode", { code }))
})

const removeCode = cartAction((shop, cart) => {
  const code = textIn(shop, "subject")
  const kind = cart.gift_cards.some((card) => card.code === code) ? "gift_cards" : "discounts"
  return changeCart(shop, cart, { [kind]: codesOf(cart[kind], code) })
})

export const cart: Screen = { show, actions: { resize, remove, addCode, removeCode } }

async function choose(shop: Shop): Promise<Reply> {
  const before = await readOpenCart(shop)
  Object.assign(shop, regionAndCountryFor(shop, shop.form.country_code))
  shop.cookies.set("country", shop.country)
  // Reading a cart moves it to the shopper's region.
  const after = await readOpenCart(shop)
  const hasLostItems = after && before && after.items.length < before.items.length
  return hasLostItems ? redirect("/cart", "dropped") : redirect(returnPath(shop, "/"))
}

export const country: Screen = {
  show: async ({ t }) => page("country", {}, { title: t("country.title"), isUnlisted: true }),
  actions: { choose },
}
