import { amountsOff, type Target } from "./discounts"
import type { CardFacts, CodeFacts, Condition, Facts, LineFacts, ProductFacts } from "./facts"

const holds = ({ operator, ids }: Condition, own: (string | null)[]): boolean =>
  own.some((id) => id && ids.includes(id)) === (operator === "in")

const idsOf = (product: ProductFacts, type: Condition["type"]): (string | null)[] => {
  if (type === "products") return [product.id]
  if (type === "product_tags") return product.tag_ids
  return [type === "product_types" ? product.type_id : product.collection_id]
}

const isAboutCustomers = ({ type }: Condition): boolean => type === "customer_groups"

/** Why a code cannot be used now, if it cannot. It obeys its dynamic parent too. */
export function whyCodeLapsed(
  { code, lineage, conditions }: CodeFacts,
  { now, customer_id, group_ids }: Facts,
): string | undefined {
  for (const terms of lineage) {
    if (terms.is_deleted) return `Discount ${code} has been withdrawn`
    if (terms.usage_limit && terms.usage_count >= terms.usage_limit) {
      return `Discount ${code} has been used maximum allowed times`
    }
    if (terms.starts_at > now) return `Discount ${code} is not valid yet`
    if (terms.ends_at && terms.ends_at < now) return `Discount ${code} is expired`
    if (terms.is_disabled) return `The discount code ${code} is disabled`
    if (!terms.is_in_region) return `Discount ${code} is not available in this region`
  }
  const isForOthers = conditions
    .filter(isAboutCustomers)
    .some((condition) => !customer_id || !holds(condition, group_ids))
  return isForOthers ? `Discount ${code} is not valid for customer` : undefined
}

export function whyCardLapsed(card: CardFacts, { now }: Facts): string | undefined {
  if (!card.is_in_region) return `The gift card ${card.code} cannot be used in this region`
  if (card.is_usable && !(card.ends_at && card.ends_at < now)) return undefined
  return `The gift card ${card.code} is used up, disabled or expired`
}

/** A store's code reaches that store alone, and the marketplace's reaches all. */
export const reaches = ({ store_id }: CodeFacts, storeId: string | null): boolean =>
  store_id === null || store_id === storeId

export const productConditionsOf = ({ conditions }: CodeFacts): Condition[] =>
  conditions.filter((condition) => !isAboutCustomers(condition))

export const meetsConditions = (code: CodeFacts, { product }: LineFacts): boolean =>
  productConditionsOf(code).every((each) => product && holds(each, idsOf(product, each.type)))

/** Each store's code comes off first. The marketplace's then comes off what is left. */
export const inTurn = (codes: CodeFacts[]): CodeFacts[] => [
  ...codes.filter(({ store_id }) => store_id),
  ...codes.filter(({ store_id }) => !store_id),
]

export function takenOffBy({ kind, value, lineage }: CodeFacts, targets: Target[]): number[] {
  const caps = lineage.flatMap(({ max_amount }) => max_amount ?? [])
  return amountsOff({ kind, value, max_amount: caps.length ? Math.min(...caps) : null }, targets)
}
