// The checks that a quote has to pass before its cart can be changed or bought.
import type { LineItem } from "@medusajs/medusa"
import { sumOf } from "../../../platform/amounts/allocate"
import type { Refusal } from "../../../platform/refusals"
import { LIMITS } from "../../../platform/settings/limits"
import { refusal, t } from "../cart/refusals"
import { needsParcel } from "../checkout/delivery"
import { hasVendorLines, type Lapse, type LineFacts } from "./facts"
import type { Quote } from "./quote"
import { ships } from "./shipping"

function assertNotAway(lines: LineFacts[]): void {
  const { name, away_until } = lines.find(({ store }) => store.away_until)?.store ?? {}
  if (away_until) throw refusal("store_away", { store: name, until: away_until })
}

/** For the lines that have just been given to a cart. */
export function assertAdded(given: LineItem[], { lines }: Quote): void {
  const added = lines.filter(({ facts }) =>
    given.some(({ variant_id }) => variant_id === facts.variant_id),
  )
  const unpriced = added.find(({ availability }) => availability === "no price")?.facts
  if (unpriced) {
    const { title, description } =
      given.find((line) => line.variant_id === unpriced.variant_id) ?? {}
    throw refusal("variant_has_no_price", { title, variant: description ?? title })
  }
  assertNotAway(added.map(({ facts }) => facts))
}

function assertForSale({ lines }: Quote): void {
  assertNotAway(lines.map(({ facts }) => facts))
  const closed = lines.find(({ facts }) => !facts.store.is_selling)?.facts.store
  if (closed) throw refusal("store_not_selling", { store: closed.name })
  const gone = lines.find(({ availability }) => availability !== "for sale")?.facts
  if (gone) throw refusal("product_not_for_sale", { title: gone.title })
}

/**
 * Each profile of each store needs a method. As in Medusa, the marketplace's own goods can be bought
 * with none at all, but not with one profile's method for all of them.
 */
export function assertShippable({ facts, methods }: Quote): void {
  const shipped = facts.lines.filter((line) => line.product && needsParcel(line))
  const hasMethod = (line: LineFacts): boolean => methods.some((each) => ships(each.facts, line))
  const needsMethod = ({ product }: LineFacts): boolean =>
    hasVendorLines(facts) ||
    Boolean(!facts.is_draft && shipped.some(hasMethod) && product?.profile?.has_options)

  const without = shipped.find((line) => needsMethod(line) && !hasMethod(line))
  if (!without) return
  const hasOthers = shipped.some(
    ({ store, product }) =>
      store.id === without.store.id && product?.profile?.id !== without.product?.profile?.id,
  )
  const { title, store } = without
  throw hasOthers
    ? refusal("shipping_method_missing_for_item", { title, store: store.name })
    : refusal("shipping_method_missing", { store: store.name })
}

function assertInStock({ facts: { lines } }: Quote): void {
  for (const { variant_id, product, title } of lines) {
    const wanted = sumOf(lines, (line) => (line.variant_id === variant_id ? line.quantity : 0))
    if (wanted <= (product?.stock ?? Infinity)) continue
    throw refusal("cart_item_out_of_stock", { variant_id, title })
  }
}

/** A card whose own purchase is unpaid, refunded or disputed buys nothing. */
function assertCardsPaidFor({ facts, cards }: Quote): void {
  const unpaid = facts.cards.find(
    (card) => !card.is_paid_for && cards.some((c) => c.id === card.id),
  )
  if (unpaid) throw refusal("gift_card_unpaid", { code: unpaid.code })
}

/** Each unit becomes a card of its own, and a line of the mail. */
function assertFewCards({ facts }: Quote): void {
  if (
    sumOf(facts.lines, (line) => (line.is_giftcard ? line.quantity : 0)) <= LIMITS.giftCardsInOrder
  )
    return
  throw refusal("too_many_gift_cards", { limit: LIMITS.giftCardsInOrder })
}

export function assertBuyable(quote: Quote): void {
  assertFewCards(quote)
  assertForSale(quote)
  assertShippable(quote)
  assertInStock(quote)
  assertCardsPaidFor(quote)
}

/** A sentence for each price that is not the one that the cart last showed. */
function priceChangesIn({ lines, methods }: Quote): string[] {
  const repriced = (name: string, before: number, now: number): string[] =>
    before === now ? [] : [t("cart.priceChanged", { name, before, now })]
  return [
    ...lines.flatMap(({ facts, unit_price }) =>
      repriced(facts.title, facts.unit_price, unit_price),
    ),
    ...methods.flatMap(({ facts, price }) => repriced(facts.option.name, facts.price, price)),
  ]
}

/** Refuses to take more from gift cards, or another sum of money, than the shopper agreed to, and says what has changed. */
export function assertAgreed(quote: Quote, agreed: number | null | undefined): void {
  const { total, cards, rise } = quote
  const { currency_code } = quote.facts.region
  const lapses = quote.lapses.map((lapse) => lapse.refusal.message)
  const prices = priceChangesIn(quote)
  const withCauses = (error: Refusal): Refusal =>
    Object.assign(error, { message: [...lapses, error.message, ...prices].join(". ") })
  // Where gift cards pay the difference, the total stays as it is however far a price goes up.
  if (cards.length && rise > 0 && total <= (agreed ?? 0)) {
    const amount = sumOf(cards, (card) => card.amount)
    throw withCauses(refusal("gift_card_charge_increased", { amount, currency_code }))
  }
  if (agreed === total) return
  if (typeof agreed === "number")
    throw withCauses(refusal("cart_total_changed", { total, agreed, currency_code }))
  if (total && (lapses.length || prices.length))
    throw withCauses(refusal("cart_needs_payment_session", { total, currency_code }))
}

/** What the shopper has just entered must not lapse in silence. */
export function refuseLapsed(quote: Quote | undefined, isEntered: (lapse: Lapse) => unknown): void {
  const lapse = quote?.lapses.find(isEntered)
  if (lapse) throw lapse.refusal
}
