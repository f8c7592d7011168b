// A checkout page carries the figures that it shows, so that the next request can say what has changed.
import { sumOf } from "../../platform/amounts/allocate"
import { optionAmount, summarize } from "../orders/summary/summary"
import type { Parcel } from "./cart"
import type { Cart } from "./client/records"
import type { Shop } from "./web/shop"

type Figures = Map<string, number>

/**
 * A key that identifies the cart and its currency. The figures of another cart or currency cannot
 * be compared.
 */
const cartKeyOf = ({ id, region }: Cart): string => `cart ${id} ${region.currency_code}`

function figuresOf(cart: Cart, parcels: Parcel[]): Figures {
  const { items } = cart
  const discount = summarize(cart).rows.find(({ name }) => name === "discount")
  return new Map([
    [cartKeyOf(cart), items.length],
    ["total", cart.total],
    ["discount", Math.abs(discount?.amount ?? 0)],
    ["tax", sumOf(items, (item) => item.tax_total)],
    ["gift cards", cart.gift_card_total],
    ["balance", sumOf(cart.gift_cards, (card) => card.balance)],
    ...items.map(({ id, unit_price }) => [`price ${id}`, unit_price] as const),
    ...items.map(({ id, quantity }) => [`quantity ${id}`, quantity] as const),
    ...parcels.flatMap(({ options }) =>
      options.map((option) => [`option ${option.id}`, optionAmount(cart, option)] as const),
    ),
  ])
}

/** Encodes the figures as the value of the form's `seen` field. */
export function writeFigures(cart: Cart, parcels: Parcel[]): string {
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

/** Whether the shopper would get and pay what the page showed, both in money and by gift card. */
export function isAsShown({ form }: Shop, cart: Cart): boolean {
  const shown = readFigures(form.seen)
  return [...figuresOf(cart, [])].every(
    ([name, amount]) => name === "balance" || shown.get(name) === amount,
  )
}

/**
 * A sentence for each change since the page was shown. The shopper's own choice of shipping is not
 * reported.
 */
export function changesSinceShown(
  { t, money, currency, form }: Shop,
  cart: Cart,
  parcels: Parcel[],
): string[] {
  const shown = readFigures(form.seen)
  const now = figuresOf(cart, parcels)
  if (!shown.has(cartKeyOf(cart))) return []
  const differs = (name: string): boolean => shown.get(name) !== now.get(name)
  const describeChange = (
    word: "line.repriced" | `changed.${"discount" | "tax" | "giftCards"}`,
    name: string,
    title = "",
  ): string[] => {
    const before = shown.get(name)
    const after = now.get(name)
    if (before === undefined || after === undefined || before === after) return []
    return [t(word, { title, before: money(before, currency), now: money(after, currency) })]
  }

  const hasOtherItems =
    differs(cartKeyOf(cart)) || cart.items.some(({ id }) => differs(`quantity ${id}`))
  const ofGoods = [
    ...(hasOtherItems ? [t("changed.items")] : []),
    ...cart.items.flatMap(({ id, title }) => describeChange("line.repriced", `price ${id}`, title)),
    ...describeChange("changed.discount", "discount"),
  ]
  const changes = [
    ...(ofGoods.length ? ofGoods : describeChange("changed.tax", "tax")),
    ...parcels.flatMap(({ options }) =>
      options.flatMap(({ id, name }) => describeChange("line.repriced", `option ${id}`, name)),
    ),
  ]
  return changes.length || differs("balance")
    ? [...changes, ...describeChange("changed.giftCards", "gift cards")]
    : []
}
