/** The kinds of record whose dependents can be listed. Each kind is the name of its table. */
export const REMOVABLE_KINDS = [
  "customer_group",
  "discount",
  "gift_card",
  "price_list",
  "product",
  "product_category",
  "product_collection",
  "product_variant",
  "region",
  "return_reason",
  "sales_channel",
  "shipping_option",
  "store",
  "tax_rate",
  "user",
] as const

export type RemovableKind = (typeof REMOVABLE_KINDS)[number]

/** One thing that depends on a record, and what deleting or closing the record does to it. */
export interface Dependent {
  /** A stable code, such as `region.openOrders`. */
  reason: string
  /**
   * `blocks`: the record cannot be removed. `lost`: data or money is lost with the record.
   * `affected`: the dependent stays, and behaves differently.
   */
  effect: "blocks" | "lost" | "affected"
  /** The values of the sentence. An `amount` is in minor units, with `currency_code` beside it. */
  values: Record<string, string | number | null>
  sentence: string
}
