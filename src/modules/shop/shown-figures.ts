// A checkout page carries the figures that it shows, so that the next request can say what has changed.
import { sumOf } from "../../platform/amounts/allocate"
import type { Parcel } from "./basket"
import type { Basket } from "./client/records"
import type { Shop } from "./web/shop"

type Figures = Map<string, number>

/** Figures of another cart, or in another currency, cannot be compared. */
const nameOf = ({ id, region }: Basket): string => `cart ${id} ${region.currency_code}`

function figuresOf(cart: Basket, parcels: Parcel[]): Figures {
  const { items } = cart
  return new Map([
    [nameOf(cart), items.length],
    ["total", cart.total],
    ["discount", cart.discount_total],
    ["tax", sumOf(items, (item) => item.tax_total)],
    ["gift cards", cart.gift_card_total],
    ["balance", sumOf(cart.gift_cards, (card) => card.balance)],
    ...items.map(({ id, unit_price }) => [`price ${id}`, unit_price] as const),
    ...items.map(({ id, quantity }) => [`quantity ${id}`, quantity] as const),
    ...parcels.flatMap(({ options }) =>
      options.map(({ id, amount }) => [`option ${id}`, amount] as const),
    ),
  ])
}

/** The value of the form's field `seen`. */
export function writeFigures(cart: Basket, parcels: Parcel[]): string {
  const pairs = new URLSearchParams()
  for (const [name, amount] of figuresOf(cart, parcels)) pairs.set(name, String(amount))
  return Buffer.from(String(pairs)).toString("base64url")
}

function readFigures(seen = ""): Figures {
  const pairs = [...new URLSearchParams(Buffer.from(seen, "base64url").toString())]
  return new Map(
    pairs
      .filter(([, amount]) => /^\d{1,12}$/.test(amount))
      .map(([name, amount]) => [name, Number(amount)]),
  )
}

/** Whether the shopper would get and pay what the page showed, in money and by gift card alike. */
export function isAsShown({ form }: Shop, cart: Basket): boolean {
  const shown = readFigures(form.seen)
  return [...figuresOf(cart, [])].every(
    ([name, amount]) => name === "balance" || shown.get(name) === amount,
  )
}

/** A sentence for each change since the page was shown. A choice of shipping is the shopper's own, and no news. */
export function changesSinceShown(
  { t, money, currency, form }: Shop,
  cart: Basket,
  parcels: Parcel[],
): string[] {
  const [shown, now] = [readFigures(form.seen), figuresOf(cart, parcels)]
  if (!shown.has(nameOf(cart))) return []
  const differs = (name: string): boolean => shown.get(name) !== now.get(name)
  const say = (
    word: "line.repriced" | `changed.${"discount" | "tax" | "giftCards"}`,
    name: string,
    title = "",
  ): string[] => {
    const [before, after] = [shown.get(name), now.get(name)]
    if (before === undefined || after === undefined || before === after) return []
    return [t(word, { title, before: money(before, currency), now: money(after, currency) })]
  }

  const hasOtherItems =
    differs(nameOf(cart)) || cart.items.some(({ id }) => differs(`quantity ${id}`))
  const ofGoods = [
    ...(hasOtherItems ? [t("changed.items")] : []),
    ...cart.items.flatMap(({ id, title }) => say("line.repriced", `price ${id}`, title)),
    ...say("changed.discount", "discount"),
  ]
  const changes = [
    ...(ofGoods.length ? ofGoods : say("changed.tax", "tax")),
    ...parcels.flatMap(({ options }) =>
      options.flatMap(({ id, name }) => say("line.repriced", `option ${id}`, name)),
    ),
  ]
  return changes.length || differs("balance")
    ? [...changes, ...say("changed.giftCards", "gift cards")]
    : []
}
