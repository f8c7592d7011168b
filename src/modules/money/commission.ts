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
  /** The product's categories at 0, their parents at 1, and so on. */
  categoryDistances: Map<string, number>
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

/** Compared place by place, the lowest wins. */
const rankOf = (rule: Rule, { categoryDistances }: SoldProduct): number[] => [
  ...[rule.product_id, rule.store_id, rule.category_id, rule.collection_id, rule.type_id].map(
    (scope) => (scope ? 0 : 1),
  ),
  categoryDistances.get(rule.category_id ?? "") ?? 0,
  -rule.created_at.getTime(),
]

/**
 * Product; then store with category, collection or type; then store; then category, collection or
 * type; then the default. A category comes before a collection, and that before a type. After that
 * the nearest category wins, and then the newest rule.
 */
export function ruleFor<T extends Rule>(product: SoldProduct, rules: T[]): T | undefined {
  const compare = (a: Rule, b: Rule): number => {
    const other = rankOf(b, product)
    const differences = rankOf(a, product).map((place, index) => place - other[index])
    return differences.find(Boolean) ?? b.id.localeCompare(a.id)
  }
  return rules.filter((rule) => applies(rule, product)).sort(compare)[0]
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

/**
 * The commission on a shipping method. Its base is shared by the lines that it ships, and each share
 * is taken at its line's rate, where that line's rule includes shipping.
 */
export function commissionOnShipping(base: number, lines: { base: number; rule?: Rule }[]): number {
  if (!lines.length) return 0
  const shares = allocate(
    base,
    lines.map((line) => line.base),
  )
  const rates = lines.map(({ rule }) => (rule?.includes_shipping ? rule.rate : 0))
  return sumOf([...new Set(rates)], (rate) =>
    percentOf(sum(shares.filter((_, index) => rates[index] === rate)), rate),
  )
}
