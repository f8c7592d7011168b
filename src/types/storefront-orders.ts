import type { CustomFieldValues } from "./custom-fields"
import type { PublicStore } from "./store"
import type { PublicVariant, Stored, TaxRate } from "./storefront-catalogue"

type Data = Record<string, unknown>

interface Address extends Stored {
  first_name: string | null
  last_name: string | null
  company: string | null
  address_1: string | null
  address_2: string | null
  postal_code: string | null
  city: string | null
  province: string | null
  country_code: string | null
  phone: string | null
}

interface Totals {
  subtotal?: number | null
  tax_total?: number | null
  total?: number | null
  tax_lines: TaxRate[]
  includes_tax: boolean
}

interface Line extends Stored, Totals {
  title: string
  description: string | null
  thumbnail: string | null
  variant_id: string | null
  product_id: string | null
  parent_item_id: string | null
  variant: PublicVariant
  is_giftcard: boolean
  canceled_quantity?: number
  is_return: boolean
  unit_price: number
  quantity: number
  fulfilled_quantity: number | null
  shipped_quantity: number | null
  returned_quantity: number | null
  original_total?: number | null
  original_tax_total?: number | null
  discount_total?: number | null
  refundable?: number | null
  adjustments: { amount: number; description: string; discount_id: string }[]
}

interface ShippingMethod extends Totals {
  id: string
  shipping_option_id: string
  shipping_option: Stored & {
    name: string
    amount: number | null
    store_id: string | null
    data: Data
  }
  price: number
  /** What free-shipping codes have taken off the price. */
  waived_price: number | null
  /** Whether the method was added as the cheapest, and not chosen by the shopper. */
  is_default_choice: boolean
  data: Data
}

interface Fulfillment extends Stored {
  provider_id: string
  items: { item_id: string; quantity: number }[]
  tracking_numbers: string[]
  tracking_links: (Stored & { url: string | null; tracking_number: string })[]
  shipped_at: string | null
  canceled_at: string | null
  data: Data
}

interface Return extends Stored {
  status: "requested" | "received" | "requires_action" | "canceled"
  items: { item_id: string; quantity: number; reason_id: string | null; note: string | null }[]
  refund_amount: number
  received_at: string | null
}

interface Payment extends Stored {
  provider_id: string
  currency_code: string
  amount: number
  amount_refunded: number
  captured_at: string | null
  canceled_at: string | null
  data: Data
}

interface Order extends Stored {
  object: "order"
  display_id: number
  status: "pending" | "completed" | "archived" | "canceled" | "requires_action"
  fulfillment_status:
    | "not_fulfilled"
    | `${"partially_" | ""}${"fulfilled" | "shipped" | "returned"}`
    | "canceled"
    | "requires_action"
  payment_status:
    | "not_paid"
    | "awaiting"
    | "captured"
    | "partially_refunded"
    | "refunded"
    | "canceled"
    | "requires_action"
  canceled_at: string | null
  cart_id: string
  customer_id: string
  email: string
  customer: Stored & {
    email: string
    first_name: string
    last_name: string
    phone: string
    has_account: boolean
  }
  billing_address_id: string
  shipping_address_id: string
  billing_address: Address
  shipping_address: Address
  region_id: string
  currency_code: string
  region: Stored & { name: string; currency_code: string; tax_rate: number; includes_tax: boolean }
  sales_channel_id: string | null
  external_id: string | null
  tax_rate: number | null
  items: Line[]
  returnable_items?: Line[]
  shipping_methods: ShippingMethod[]
  discounts: (Stored & { code: string; rule: { type: string; value: number } })[]
  gift_cards: (Stored & { code: string; balance: number })[]
  fulfillments: Fulfillment[]
  returns: Return[]
  refunds: (Stored & { amount: number; reason: string; note: string })[]
  claims: Stored[]
  swaps: Stored[]
  edits: Stored[]
  subtotal: number
  discount_total: number
  raw_discount_total: number
  shipping_total: number
  gift_card_total: number
  gift_card_tax_total: number
  total: number
  paid_total: number
  refunded_total: number
  /** Absent unless something has been refunded to the gift cards. */
  gift_card_refunded_total?: number
  refundable_amount: number
  item_tax_total: number | null
  shipping_tax_total: number | null
  tax_total: number | null
  store_id: string | null
  parent_order_id: string | null
  custom_fields: CustomFieldValues
}

/** One store's part of a purchase. */
export interface StoreOrder extends Order {
  store_id: string
  store: PublicStore
  parent_order_id: string
}

/** A completed cart. It has no children if it holds only the marketplace's own products. */
export interface Purchase extends Order {
  payments: Payment[]
  children: StoreOrder[]
}

/** A gift card that was bought, as its buyer sees it. */
export interface BoughtGiftCard {
  id: string
  code: string
  value: number
  balance: number
  ends_at: string | null
}

/** What the shopper can still do about a purchase. */
export interface OrderActions {
  /**
   * The ids of the store orders that can be canceled. A purchase without store orders is listed by
   * its own id.
   */
  cancelable: string[]
  /** The units that can be canceled one by one, by the lines of the store orders. */
  cancelable_items: { item_id: string; quantity: number }[]
  returnable: { item_id: string; quantity: number }[]
}

/** Something that was taken out of a cart without the shopper asking for that. */
export interface CartRemoval {
  id: string
  kind: "line" | "code" | "card" | "method"
  /** The line's title, the code, or the shipping option's name. */
  name: string
  /** The `reason` of the refusal that adding it again would get, or `product_not_in_region`. */
  reason: string
  /** Where the cart was to be shipped at the time. */
  country_code: string | null
}

/** The goods that a store sends for a claim or a swap. */
export interface Replacement {
  id: string
  /** The store order, or the purchase if it has no store orders. */
  order_id: string
  items: { id: string; title: string; description: string | null; quantity: number }[]
  /** The parcels that have been shipped. */
  shipments: {
    id: string
    shipped_at: string
    tracking_links: {
      id: string
      url: string | null
      tracking_number: string
      metadata: { carrier?: unknown } | null
    }[]
  }[]
}

/** Where the goods of a store order's open returns go. */
export interface ReturnAddress {
  order_id: string
  address: string
}
