export const CODE_TYPES = ["percentage", "fixed", "free_shipping"] as const

export const CONDITION_TYPES = [
  "products",
  "product_collections",
  "product_types",
  "product_tags",
  "customer_groups",
] as const

export const CONDITION_OPERATORS = ["in", "not_in"] as const

export type CodeType = (typeof CODE_TYPES)[number]

export type ConditionType = (typeof CONDITION_TYPES)[number]

/** A code has at most one condition of each type and operator. */
export interface ConditionKind {
  type: ConditionType
  operator: (typeof CONDITION_OPERATORS)[number]
}

export interface ConditionMember {
  id: string
  /** Null for a record that has been deleted, or that is another store's. */
  name: string | null
}

export interface CodeCondition extends ConditionKind {
  /** Staff are not told which customer groups a condition names. */
  members: ConditionMember[]
}

export interface ConditionChange extends ConditionKind {
  added_ids?: string[]
  removed_ids?: string[]
  /** Removes the whole condition. */
  is_removed?: boolean
}

export type CodeState =
  "active" | "scheduled" | "expired" | "used_up" | "disabled" | "no_market" | "withdrawn"

/** One of Medusa's discounts, with its rule and its markets. */
export interface CodeSummary {
  id: string
  code: string
  store_id: string | null
  description: string | null
  type: CodeType
  /** A percentage, or an amount in minor units. */
  value: number
  allocation: "total" | "item"
  max_amount: number | null
  usage_limit: number | null
  usage_count: number
  starts_at: string
  ends_at: string | null
  is_disabled: boolean
  is_dynamic: boolean
  valid_duration: string | null
  /** The dynamic code that this code was generated from. Both have the same rule and markets. */
  parent: { id: string; code: string; is_deleted: boolean } | null
  /** Takes the parent's dates, limit and switch into account. */
  state: CodeState
  region_ids: string[]
  /** The currencies of the code's markets. If every market is deleted, the currencies that they had. */
  currency_codes: string[]
}

export interface Code extends CodeSummary {
  conditions: CodeCondition[]
  generated_count: number
  /** Whether an order has this code, or another code with the same rule. */
  is_on_orders: boolean
}
