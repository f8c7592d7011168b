import { allocate, percentOf, sum, sumOf } from "../../platform/amounts/allocate"
import type { FixedFee } from "../../types/money"
import type { CommissionTerms } from "../orders/hooks"

export interface Rule {
  id: string
  created_at: Date
  rate: number
  fixed_fees: FixedFee[]
  includes_shipping: boolean
  store_id: string | null
  product_id: string | null
  category_id: string | null
  collection_id: string | null
  type_id: string | null
}

export interface SoldProduct {
  id: string
  store_id: string | null
  collection_id: string | null
  type_id: string | null
  /**
   * The product's categories and their ancestors, by id. Its own are at 0, their parents at 1, and
   * so on.
   */
  categoryDistances: Map<string, number>
  /**
   * The categories that the product is in by way of an internal category. Its store can neither add
   * it to them nor remove it.
   */
  assignedCategories: Set<string>
  /** The product's categories that are internal, or are below an internal category. */
  internalCategories: Set<string>
}

function applies(rule: Rule, product: SoldProduct): boolean {
  const matches = (wanted: string | null, actual: string | null): boolean =>
    wanted === null || wanted === actual
  return (
    matches(rule.store_id, product.store_id) &&
    matches(rule.product_id, product.id) &&
    matches(rule.collection_id, product.collection_id) &&
    matches(rule.type_id, product.type_id) &&
    (rule.category_id === null || product.categoryDistances.has(rule.category_id))
  )
}

/** A rule's sort key. Keys are compared item by item, and the lowest wins. */
const rankOf = (rule: Rule, { categoryDistances }: SoldProduct): number[] => [
  ...[rule.product_id, rule.store_id, rule.category_id, rule.collection_id, rule.type_id].map(
    (scope) => (scope ? 0 : 1),
  ),
  categoryDistances.get(rule.category_id ?? "") ?? 0,
  -rule.created_at.getTime(),
]

/**
 * The rules that apply to a product, in order of precedence: product; then store with category,
 * collection or type; then store; then category, collection or type; then the default. A category
 * comes before a collection, and a collection before a type. In a tie the nearest category wins,
 * and then the newest rule.
 */
function rulesFor<T extends Rule>(product: SoldProduct, rules: T[]): T[] {
  const compare = (a: Rule, b: Rule): number => {
    const other = rankOf(b, product)
    const differences = rankOf(a, product).map((value, index) => value - other[index])
    return differences.find(Boolean) ?? b.id.localeCompare(a.id)
  }
  return rules.filter((rule) => applies(rule, product)).sort(compare)
}

/**
 * Whether the rule applies because of a category, collection or type that the store chose itself.
 */
const isChosenByStore = (rule: Rule, { assignedCategories }: SoldProduct): boolean =>
  rule.category_id
    ? !assignedCategories.has(rule.category_id)
    : Boolean(rule.collection_id ?? rule.type_id)

export interface LineRules<T extends Rule = Rule> {
  goods?: T
  /** Undefined if no commission is taken on the line's shipping. */
  shipping?: T
}

/**
 * Chooses the rules for a line's goods and its shipping. Both fall under the first rule that
 * applies, with two exceptions. For shipping, a rule that the store chose is skipped if it excludes
 * shipping. And a rule that the store chose never outranks the rule of an internal category.
 */
export function chooseRules<T extends Rule>(product: SoldProduct, rules: T[]): LineRules<T> {
  const all = rulesFor(product, rules)
  const imposed = all.filter((rule) => !isChosenByStore(rule, product))
  const ranked = product.internalCategories.has(imposed[0]?.category_id ?? "") ? imposed : all
  const deciding = ranked.find((rule) => rule.includes_shipping || !isChosenByStore(rule, product))
  return { goods: ranked[0], shipping: deciding?.includes_shipping ? deciding : undefined }
}

export function commissionOn(
  { base, quantity, currency_code }: { base: number; quantity: number; currency_code: string },
  rule?: Rule,
): CommissionTerms {
  const rate = rule?.rate ?? 0
  const fixed_fee = rule?.fixed_fees.find((fee) => fee.currency_code === currency_code)?.amount ?? 0
  const amount = Math.min(base, percentOf(base, rate) + fixed_fee * quantity)
  return { rule_id: rule?.id ?? null, rate, fixed_fee, base, amount }
}

export interface ShippedLine {
  commission: CommissionTerms
  quantity: number
  rule?: Rule
}

/** The part of a line's fixed fees that its price was too low to pay. */
const unpaidFees = ({ commission, quantity }: ShippedLine): number =>
  percentOf(commission.base, commission.rate) + commission.fixed_fee * quantity - commission.amount

/**
 * The commission on a shipping method. Its base is allocated among the lines that it ships. If a
 * line has a `rule` for shipping, the line's share is charged at that rule's rate, and the line's
 * unpaid fixed fees are added.
 */
export function commissionOnShipping(base: number, lines: ShippedLine[]): number {
  if (!lines.length) return 0
  const shares = allocate(
    base,
    lines.map(({ commission }) => commission.base),
  )
  const rates = lines.map(({ rule }) => rule?.rate ?? 0)
  const byRate = sumOf([...new Set(rates)], (rate) =>
    percentOf(sum(shares.filter((_, index) => rates[index] === rate)), rate),
  )
  return Math.min(base, byRate + sumOf(lines, (line) => (line.rule ? unpaidFees(line) : 0)))
}

const SCOPE_FIELDS = ["store_id", "product_id", "category_id", "collection_id", "type_id"] as const

/** The rules that have exactly the scope of `rule`, including `rule`. The first one wins. */
export const rivalsOf = <T extends Rule>(rule: Rule, rules: T[]): T[] =>
  rules
    .filter((other) => SCOPE_FIELDS.every((field) => other[field] === rule[field]))
    .sort((a, b) => b.created_at.getTime() - a.created_at.getTime() || b.id.localeCompare(a.id))
