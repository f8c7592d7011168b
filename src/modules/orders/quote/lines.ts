import { sum } from "../../../platform/amounts/allocate"
import { includesTax, isOffered, selectPrices } from "../../../selling/prices"
import { inTurn, meetsConditions, reaches, takenOffBy } from "./codes"
import type { Adjustment, CodeFacts, Facts, LineFacts, UnitPrice } from "./facts"
import { type Amounts, amountsOf, cutOf, listedLeft, type Taxable } from "../../../selling/tax"

type Availability = "for sale" | "no price" | "withdrawn"

export interface PricedLine {
  facts: LineFacts
  /** A line that is not for sale keeps its last price, and takes no part of a code. */
  availability: Availability
  /** @deprecated Read `availability`. */
  standing?: Availability
  unit_price: number
  includes_tax: boolean
  allow_discounts: boolean
  adjustments: Adjustment[]
}

const taxableOf = ({ facts, unit_price, includes_tax }: PricedLine): Taxable => ({
  listed: unit_price * facts.quantity,
  includes_tax,
  rates: facts.rates,
})

export const amountsOfLine = (line: PricedLine): Amounts =>
  amountsOf(taxableOf(line), line.adjustments)

function isWithdrawn({ product, store }: LineFacts, { is_draft }: Facts): boolean {
  if (!product) return false
  const isOffered = is_draft || (product.is_published && product.is_in_channel)
  return product.is_deleted || !store.is_selling || !isOffered
}

function priceOnOffer(facts: LineFacts, cart: Facts): UnitPrice | null {
  if (facts.given_price !== undefined) return facts.given_price
  const audience = { groupIds: cart.group_ids, now: cart.now }
  const offered = facts.is_agreed ? [] : (facts.product?.prices ?? [])
  const { lowest } = selectPrices(
    offered.filter((price) => isOffered(price, audience)),
    {
      regionId: cart.region.id,
      currencyCode: cart.region.currency_code,
      quantity: facts.quantity,
      taxRate: sum(facts.rates) / 100,
    },
  )
  return lowest ? { amount: lowest.amount, includes_tax: includesTax(lowest) } : null
}

/** A line at today's price, or at the one that was agreed, before any code. */
export function priceLine(facts: LineFacts, cart: Facts): PricedLine {
  const price = priceOnOffer(facts, cart)
  const hasPrice = price || facts.is_agreed
  const availability = !hasPrice ? "no price" : isWithdrawn(facts, cart) ? "withdrawn" : "for sale"
  return {
    facts,
    availability,
    standing: availability,
    unit_price: price?.amount ?? facts.unit_price,
    includes_tax: price?.includes_tax ?? facts.includes_tax,
    allow_discounts: facts.product?.is_discountable ?? facts.allow_discounts,
    adjustments: facts.adjustments.filter(({ discount_id }) => !discount_id),
  }
}

/** Adds each code's adjustments to the lines. A code comes off the price as it is listed. */
export function discountLines(lines: PricedLine[], codes: CodeFacts[]): void {
  const open = lines.filter(
    ({ availability, allow_discounts, facts }) =>
      availability === "for sale" && allow_discounts && facts.product,
  )
  for (const code of inTurn(codes).filter(({ kind }) => kind !== "free-shipping")) {
    const targets = open
      .filter(({ facts }) => reaches(code, facts.store.id) && meetsConditions(code, facts))
      .map((line) => ({
        line,
        left: listedLeft(taxableOf(line), line.adjustments),
        quantity: line.facts.quantity,
      }))
    for (const [index, off] of takenOffBy(code, targets).entries()) {
      const { line, left } = targets[index]
      if (off) line.adjustments.push({ discount_id: code.id, ...cutOf(taxableOf(line), left, off) })
    }
  }
}
