import type { Refusal } from "../../../platform/refusals"
import { refusal } from "../cart/refusals"
import { spendCards, type CardUse } from "./gift-cards"
import { sumOf } from "../../../platform/amounts/allocate"
import { LIMITS } from "../../../platform/settings/limits"
import { whyCardLapsed, whyCodeLapsed } from "./codes"
import type { CodeFacts, Facts, Lapse } from "./facts"
import { amountsOfLine, discountLines, priceLine, type PricedLine } from "./lines"
import {
  amountsOfMethod,
  priceMethod,
  waiveMethods,
  whyMethodLapsed,
  type PricedMethod,
} from "./shipping"

export interface Quote {
  facts: Facts
  lines: PricedLine[]
  methods: PricedMethod[]
  codes: CodeFacts[]
  cards: CardUse[]
  lapses: Lapse[]
  /** What the shopper has to pay. */
  total: number
  /** What the goods and shipping come to, with tax and before gift cards. */
  cost: number
  /** How much more the goods and shipping come to than when the cart was last quoted. */
  rise: number
}

/** Turns today's facts into a cart's amounts. No amount that the cart had before counts. */
export function quote(facts: Facts): Quote {
  const lapses: Lapse[] = []
  const withoutLapsed = <T extends { id: string }>(
    kind: Lapse["kind"],
    all: T[],
    whyLapsed: (each: T) => Refusal | undefined,
  ): T[] =>
    all.filter((each) => {
      const why = whyLapsed(each)
      if (why) lapses.push({ kind, id: each.id, refusal: why })
      return !why
    })

  const lines = facts.lines.map((line) => priceLine(line, facts))
  assertPayable(
    sumOf(lines, (line) => line.unit_price * line.facts.quantity),
    facts,
  )
  const codes = withoutLapsed("code", facts.codes, (code) => whyCodeLapsed(code, facts))
  discountLines(lines, codes)

  const methods = withoutLapsed("method", facts.methods, (method) =>
    whyMethodLapsed(method, lines, facts),
  ).map((method) => priceMethod(method, lines))
  waiveMethods(methods, codes, facts)

  const amounts = [...lines.map(amountsOfLine), ...methods.map(amountsOfMethod)]
  const tax = sumOf(amounts, (each) => each.tax)
  const net = sumOf(amounts, ({ subtotal, discount }) => subtotal - discount)
  assertPayable(net + tax, facts)
  const cards = spendCards(
    withoutLapsed("card", facts.cards, (card) => whyCardLapsed(card, facts)),
    { net, tax },
    facts.region.gift_cards_taxable,
  )
  const total = net + tax - sumOf(cards, (card) => card.amount + card.tax)
  const cost = net + tax
  const rise = cost - (facts.quoted_cost ?? lastCost(facts))
  return { facts, lines, methods, codes, cards, lapses, total, cost, rise }
}

/** From the stored prices, at today's tax rates. */
const lastCost = ({ lines, methods }: Facts): number =>
  sumOf(lines, (facts) => amountsOfLine({ ...facts, facts, availability: "for sale" }).total) +
  sumOf(methods, (facts) => amountsOfMethod({ ...facts, facts, funded_price: 0 }).total)

function assertPayable(amount: number, { region: { currency_code } }: Facts): void {
  if (amount <= LIMITS.integer) return
  throw refusal("cart_total_too_high", { limit: LIMITS.integer, currency_code })
}
