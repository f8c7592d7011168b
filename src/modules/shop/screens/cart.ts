import { availableStock } from "../../../selling/stock"
import { changeCart, parcelsOf, readOpenCart, requote } from "../cart"
import type { Cart } from "../client/records"
import { Refused, route, ignoreStatus } from "../client/store-api"
import { addTypedCode, changeCodes, idleCodesIn, removeCode } from "../codes"
import { describeLostCart, describeRemovals, dismissRemovals } from "../removals"
import { changedQuantitiesIn, quantityIn, textIn } from "../web/input"
import { page, redirect, type Handler, type Reply, type Screen } from "../web/reply"
import type { Shop } from "../web/shop"

async function show(shop: Shop): Promise<Reply> {
  const head = { title: shop.t("cart.title"), isPrivate: true, scripts: ["purchase.js" as const] }
  const found = await readOpenCart(shop)
  const lost = describeLostCart(shop)
  if (!found?.items.length) {
    const removed = found ? await describeRemovals(shop, found) : []
    return page("cart", { parcels: [], news: [...lost, ...removed] }, head)
  }
  const { cart, news: repriced } = await requote(shop, found)
  const [parcels, removed] = await Promise.all([
    parcelsOf(shop, cart),
    describeRemovals(shop, cart),
  ])
  const news = [...lost, ...removed, ...repriced, ...idleCodesIn(shop, cart)]
  return page("cart", { cart, news, parcels }, head)
}

/**
 * Makes an action that changes the open cart. It does nothing if the cart or the line is gone, as
 * after a second click.
 */
const cartAction =
  (work: (shop: Shop, cart: Cart) => Promise<unknown>): Handler =>
  async (shop) => {
    const cart = await readOpenCart(shop)
    if (cart) {
      await dismissRemovals(shop, cart)
      await work(shop, cart)
    }
    return redirect(shop.form.next === "checkout" ? "/checkout" : "/cart")
  }

async function removeLine(shop: Shop, cart: Cart, lineId?: string): Promise<void> {
  const line = cart.items.find(({ id }) => id === lineId)
  if (line)
    await shop.api.delete(route`/carts/${cart.id}/line-items/${line.id}`).catch(ignoreStatus(404))
}

async function resizeLine(shop: Shop, cart: Cart, lineId?: string, field?: string): Promise<void> {
  const line = cart.items.find(({ id }) => id === lineId)
  const quantity = quantityIn(shop, 0, field)
  if (!line || line.quantity === quantity) return
  const count = line.variant ? availableStock(line.variant) : Infinity
  if (quantity > count)
    throw new Refused(shop.t(count ? "line.few" : "line.soldOut", { title: line.title, count }))
  await changeCart(shop, cart, { quantity }, route`/line-items/${line.id}`)
}

/** Applies everything that was typed in the cart's form. One refusal does not stop the other changes. */
const update = cartAction(async (shop, cart) => {
  const { removeLine: unwanted } = shop.form
  const problems: string[] = []
  const note = (error: unknown): void => {
    if (!(error instanceof Refused) || error.isBusy || error.status >= 429) throw error
    problems.push(error.message)
  }
  await removeLine(shop, cart, unwanted).catch(note)
  for (const { lineId, field } of changedQuantitiesIn(shop))
    if (lineId !== unwanted) await resizeLine(shop, cart, lineId, field).catch(note)
  await changeCodes(shop, cart).catch(note)
  if (problems.length) throw new Refused([...new Set(problems)].join(" "))
})

export const cart: Screen = {
  show,
  actions: {
    // A project's own cart page may have a form for each of the first four actions.
    resize: cartAction((shop, cart) => resizeLine(shop, cart, shop.form.subject)),
    remove: cartAction((shop, cart) => removeLine(shop, cart, shop.form.subject)),
    addCode: cartAction(addTypedCode),
    removeCode: cartAction((shop, cart) => removeCode(shop, cart, textIn(shop, "subject"))),
    update,
  },
}
