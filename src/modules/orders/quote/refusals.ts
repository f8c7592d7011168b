import type { LineItem } from "@medusajs/medusa"
import { MedusaError } from "medusa-core-utils"
import { sumOf } from "../../../platform/amounts/allocate"
import { notAllowed } from "../../../platform/errors"
import { LIMITS } from "../../../platform/settings/limits"
import { needsParcel } from "../checkout/delivery"
import { hasVendorLines, type Lapse, type LineFacts } from "./facts"
import type { Quote } from "./quote"
import { ships } from "./shipping"

export const regionIsGone = (): MedusaError =>
  new MedusaError(
    MedusaError.Types.NOT_FOUND,
    "This cart's region has been deleted: start a new cart",
  )

function assertNotAway(lines: LineFacts[]): void {
  const { name, away_until } = lines.find(({ store }) => store.away_until)?.store ?? {}
  if (away_until)
    throw notAllowed(`${name} is away until ${away_until.slice(0, 10)}, and takes no orders`)
}

/** For the lines that have just been given to a cart. */
export function assertAdded(given: LineItem[], { facts }: Quote): void {
  assertNotAway(
    facts.lines.filter((line) => given.some((each) => each.variant_id === line.variant_id)),
  )
}

function assertForSale({ lines }: Quote): void {
  assertNotAway(lines.map(({ facts }) => facts))
  const closed = lines.find(({ facts }) => !facts.store.is_selling)?.facts.store
  if (closed) throw notAllowed(`${closed.name} is not selling at present: remove its items`)
  const gone = lines.find(({ availability }) => availability !== "for sale")?.facts
  if (gone) throw notAllowed(`${gone.title} is no longer for sale: remove it from the cart`)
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
  const what = hasOthers ? `${without.title} from ` : ""
  throw notAllowed(`Choose a shipping method for ${what}${without.store.name}`)
}

function assertInStock({ facts: { lines } }: Quote): void {
  for (const { variant_id, product, title } of lines) {
    const wanted = sumOf(lines, (line) => (line.variant_id === variant_id ? line.quantity : 0))
    if (wanted <= (product?.stock ?? Infinity)) continue
    throw notAllowed(
      `Variant with id: ${variant_id} does not have the required inventory (${title})`,
      MedusaError.Codes.INSUFFICIENT_INVENTORY,
    )
  }
}

/** A card whose own purchase is unpaid, refunded or disputed buys nothing. */
function assertCardsPaidFor({ facts, cards }: Quote): void {
  const unpaid = facts.cards.find(
    (card) => !card.is_paid_for && cards.some((c) => c.id === card.id),
  )
  if (unpaid) throw notAllowed(`The gift card ${unpaid.code} has not been paid for`)
}

/** Each unit becomes a card of its own, and a line of the mail. */
function assertFewCards({ facts }: Quote): void {
  if (
    sumOf(facts.lines, (line) => (line.is_giftcard ? line.quantity : 0)) <= LIMITS.giftCardsInOrder
  )
    return
  throw notAllowed(`An order cannot have more than ${LIMITS.giftCardsInOrder} gift cards`)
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
    before === now ? [] : [`The price of ${name} has changed from ${before} to ${now}`]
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
  const [lapses, prices] = [quote.lapses.map(({ reason }) => reason), priceChangesIn(quote)]
  const refusal = (sentence: string): Error =>
    notAllowed([...lapses, sentence, ...prices].join(". "))
  // Where gift cards pay the difference, the total stays as it is however far a price goes up.
  if (cards.length && rise > 0 && total <= (agreed ?? 0)) {
    const taken = sumOf(cards, ({ amount }) => amount)
    throw refusal(
      `The gift cards would now pay ${taken}, which is more than the cart showed: create the payment sessions again`,
    )
  }
  if (agreed === total) return
  if (typeof agreed === "number")
    throw refusal(`The total is now ${total}, not ${agreed}: create the payment sessions again`)
  if (total && (lapses.length || prices.length))
    throw refusal(`The total is now ${total}: create the payment sessions`)
}

export const cartIsCompleted = (): Error => notAllowed("This cart has been completed")

export const lineIsAgreed = (title: string): Error =>
  notAllowed(`${title} was agreed as it is, and cannot be changed`)

/** What the shopper has just entered must not lapse in silence. */
export function refuseLapsed(quote: Quote | undefined, isEntered: (lapse: Lapse) => unknown): void {
  const lapse = quote?.lapses.find(isEntered)
  if (lapse) throw notAllowed(lapse.reason)
}
