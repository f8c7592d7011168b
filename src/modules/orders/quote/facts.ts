// All that a cart's amounts depend on, as it is at one moment. Times are in ISO 8601.
import type { Refusal } from "../../../platform/refusals"
import type { PriceRow } from "../../../selling/prices"
import type { ShippingTerms } from "../../../types/shipping"
import type { Terms } from "./discounts"
import type { Card } from "./gift-cards"
import type { Cut } from "../../../selling/tax"

export interface Adjustment extends Cut {
  /** Null for one that no code has made. */
  discount_id: string | null
}

/** A line's columns that the quote decides. */
export interface LineColumns {
  unit_price: number
  includes_tax: boolean
  allow_discounts: boolean
  has_shipping: boolean | null
  is_quoted: boolean
}

export interface ProductFacts {
  id: string
  type_id: string | null
  collection_id: string | null
  tag_ids: string[]
  is_discountable: boolean
  is_published: boolean
  is_deleted: boolean
  is_in_channel: boolean
  /** Null where it has no profile of its own store's. Any of that store's methods then ships it. */
  profile: { id: string; name: string; has_options: boolean } | null
  /** Null where it can be sold whatever the stock. */
  stock: number | null
  /** The grams of one unit. */
  weight?: number
  prices: PriceRow[]
}

export interface UnitPrice {
  amount: number
  includes_tax: boolean
}

export interface LineFacts extends LineColumns {
  id: string
  title: string
  quantity: number
  variant_id: string | null
  is_giftcard: boolean
  /** Whether someone who may has given the line its price. */
  is_agreed: boolean
  /** What a project's price strategy asks, in place of the product's prices. Null where it has no price. */
  given_price?: UnitPrice | null
  adjustments: Adjustment[]
  rates: number[]
  /** The id is null for the marketplace's own goods, and for a custom line. */
  /** `away_until` is the day of the store's return, in its time zone. */
  store: { id: string | null; name: string; is_selling: boolean; away_until?: string | null }
  /** Null for a custom line. */
  product: ProductFacts | null
}

/** A shipping method's columns that the quote decides. */
export interface MethodColumns {
  price: number
  waived_price: number | null
  includes_tax: boolean
  is_quoted: boolean
}

export interface MethodFacts extends MethodColumns {
  id: string
  /** Whether the method was added as the cheapest, and not chosen by the shopper. */
  is_default_choice?: boolean
  /** On a draft order. */
  agreed_price: number | null
  rates: number[]
  option: Partial<ShippingTerms> & {
    name: string
    store_id: string | null
    profile_id: string
    /** Null where its provider calculates it. */
    amount: number | null
    includes_tax: boolean
    is_offered: boolean
    requirements: { type: "min_subtotal" | "max_subtotal"; amount: number }[]
  }
}

/** What a code has of its own, and its dynamic parent has too. */
export interface Validity {
  id: string
  is_deleted: boolean
  is_disabled: boolean
  starts_at: string
  ends_at: string | null
  usage_limit: number | null
  usage_count: number
  max_amount: number | null
  is_in_region: boolean
}

export interface Condition {
  type: "products" | "product_types" | "product_collections" | "product_tags" | "customer_groups"
  operator: "in" | "not_in"
  ids: string[]
}

export interface CodeFacts extends Pick<Terms, "kind" | "value"> {
  id: string
  code: string
  /** Null for the marketplace's. */
  store_id: string | null
  /** The code itself, its parent, and so on up. */
  lineage: Validity[]
  conditions: Condition[]
}

export interface CardFacts extends Card {
  code: string
  /** The purchase that it was bought with. */
  order_id: string | null
  ends_at: string | null
  is_usable: boolean
  is_in_region: boolean
  /** False for a card that was bought with a payment that does not stand. */
  is_paid_for: boolean
}

export interface Facts {
  now: string
  is_draft: boolean
  customer_id: string | null
  /** Where it is shipped to. */
  country_code?: string | null
  /** The `cost` of the last quote. Only a cart with gift cards keeps it. */
  quoted_cost?: number | null
  group_ids: string[]
  region: {
    id: string
    currency_code: string
    gift_cards_taxable: boolean
    tax_provider_id: string | null
  }
  lines: LineFacts[]
  methods: MethodFacts[]
  codes: CodeFacts[]
  cards: CardFacts[]
}

/** Something in a cart that no longer holds, and that the quote takes out. */
export interface Lapse {
  kind: "method" | "code" | "card"
  id: string
  /** What a shopper who has just entered it is told. */
  refusal: Refusal
}

export const hasVendorLines = ({ lines }: Facts): boolean => lines.some(({ store }) => store.id)
