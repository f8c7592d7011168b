import type { Refusal } from "../../../platform/refusals"
import { refusal } from "../cart/refusals"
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
): Refusal | undefined {
  for (const terms of lineage) {
    if (terms.is_deleted) return refusal("discount_withdrawn", { code })
    if (terms.usage_limit && terms.usage_count >= terms.usage_limit) {
      return refusal("discount_used_up", { code })
    }
    if (terms.starts_at > now) return refusal("discount_not_started", { code })
    if (terms.ends_at && terms.ends_at < now) return refusal("discount_expired", { code })
    if (terms.is_disabled) return refusal("discount_disabled", { code })
    if (!terms.is_in_region) return refusal("discount_not_in_region", { code })
  }
  const isForOthers = conditions
    .filter(isAboutCustomers)
    .some((condition) => !customer_id || !holds(condition, group_ids))
  return isForOthers ? refusal("discount_not_for_customer", { code }) : undefined
}

export function whyCardLapsed(card: CardFacts, { now }: Facts): Refusal | undefined {
  if (!card.is_in_region) return refusal("gift_card_not_in_region", { code: card.code })
  if (card.is_usable && !(card.ends_at && card.ends_at < now)) return undefined
  return refusal("gift_card_unusable", { code: card.code })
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
