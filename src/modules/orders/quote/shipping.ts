import { sumOf } from "../../../platform/amounts/allocate"
import type { Refusal } from "../../../platform/refusals"
import { refusal as coreRefusal } from "../../../services/support/refusals"
import { isTooHeavy, shippingPrice, shipsTo } from "../../../services/support/shipping-terms"
import { bandRefusal } from "../../../services/support/weight-bands"
import { refusal } from "../cart/refusals"
import { inTurn, meetsConditions, productConditionsOf, reaches, takenOffBy } from "./codes"
import {
  hasVendorLines,
  type CodeFacts,
  type Facts,
  type LineFacts,
  type MethodFacts,
} from "./facts"
import { amountsOfLine, type PricedLine } from "./lines"
import { amountsOf, type Amounts } from "../../../selling/tax"

export interface PricedMethod {
  facts: MethodFacts
  price: number
  waived_price: number | null
  /** The part of `waived_price` that the marketplace's code has waived. */
  funded_price: number
  includes_tax: boolean
}

export const amountsOfMethod = ({ facts, price, includes_tax }: PricedMethod): Amounts =>
  amountsOf({ listed: price, includes_tax, rates: facts.rates })

/** What the marketplace's code has waived, before tax. */
export const fundingOfMethod = (method: PricedMethod): number =>
  amountsOfMethod({ ...method, price: method.price + method.funded_price }).subtotal -
  amountsOfMethod(method).subtotal

/** A method ships its store's lines of its own profile. */
export const ships = ({ option }: MethodFacts, { store, product }: LineFacts): boolean =>
  option.store_id === store.id && option.profile_id === (product?.profile?.id ?? option.profile_id)

/** Its store's goods before any code, with tax if its own price has tax. */
function subtotalFor({ option }: MethodFacts, lines: PricedLine[]): number {
  const own = lines.filter(({ facts }) => facts.store.id === option.store_id).map(amountsOfLine)
  return sumOf(own, (each) => each.subtotal + (option.includes_tax ? each.tax : 0))
}

/** The grams of the lines that a method ships. */
const weightFor = (method: MethodFacts, lines: PricedLine[]): number =>
  sumOf(lines, ({ facts }) =>
    ships(method, facts) ? facts.quantity * (facts.product?.weight ?? 0) : 0,
  )

/** Why a method cannot stay in the cart, if it cannot. Its requirements read its store's lines. */
export function whyMethodLapsed(
  method: MethodFacts,
  lines: PricedLine[],
  cart: Facts,
): Refusal | undefined {
  const { name, store_id, is_offered, requirements } = method.option
  if (!is_offered) return refusal("shipping_option_withdrawn", { option: name })
  if (!shipsTo(method.option, cart.country_code) && method.agreed_price === null)
    return coreRefusal("shipping_country_not_served", { option: name })

  // A draft order can get its methods before its first line.
  const needsLines = hasVendorLines(cart) || (store_id && !(cart.is_draft && !lines.length))
  if (needsLines && !cart.lines.some((line) => ships(method, line))) {
    return refusal("shipping_option_has_no_items", { option: name })
  }

  if (isTooHeavy(method.option, weightFor(method, lines)) && method.agreed_price === null)
    return bandRefusal("shipping_too_heavy", { option: name })
  const subtotal = subtotalFor(method, lines)
  const isMet = requirements.every(({ type, amount }) =>
    type === "min_subtotal" ? subtotal >= amount : subtotal < amount,
  )
  if (isMet || method.agreed_price !== null) return undefined
  return refusal("shipping_requirements_not_met", { option: name })
}

export function priceMethod(facts: MethodFacts, lines: PricedLine[]): PricedMethod {
  const { option } = facts
  const units = sumOf(lines, (line) => (ships(facts, line.facts) ? line.facts.quantity : 0))
  const flat =
    option.amount === null
      ? null
      : shippingPrice(option.amount, option, {
          units,
          weight: weightFor(facts, lines),
          subtotal: subtotalFor(facts, lines),
        })
  return {
    facts,
    price: facts.agreed_price ?? flat ?? facts.price + (facts.waived_price ?? 0),
    waived_price: null,
    funded_price: 0,
    includes_tax: option.includes_tax,
  }
}

/** A code with conditions on products waives the methods that ship a line that meets them. */
export function waiveMethods(methods: PricedMethod[], codes: CodeFacts[], cart: Facts): void {
  for (const code of inTurn(codes).filter(({ kind }) => kind === "free-shipping")) {
    const isFor = (method: MethodFacts): boolean =>
      !productConditionsOf(code).length ||
      cart.lines.some((line) => ships(method, line) && meetsConditions(code, line))
    const own = methods.filter(({ facts }) => reaches(code, facts.option.store_id) && isFor(facts))
    const targets = own.map(({ price }) => ({ left: price, quantity: 1 }))
    for (const [index, off] of takenOffBy(code, targets).entries()) {
      const method = own[index]
      method.price -= off
      method.waived_price = (method.waived_price ?? 0) + off
      if (!code.store_id) method.funded_price += off
    }
  }
}
