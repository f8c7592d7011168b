// The columns that Markethall adds to Medusa's entities.
import type { Product, Store, User } from "@medusajs/medusa"
import type { CustomFieldValues } from "./src/types/custom-fields"
import type { ShippingTerms } from "./src/types/shipping"
import type { StoreStatus } from "./src/types/store"

declare module "@medusajs/medusa/dist/models/store" {
  interface Store {
    handle: string
    description: string | null
    logo: string | null
    return_policy: string | null
    /** How many days it takes to ship an order. */
    processing_days: number | null
    /** Until then its goods are shown, and cannot be bought. */
    away_until: Date | null
    legal_name: string | null
    legal_address: string | null
    country_code: string | null
    tax_id: string | null
    terms_accepted_at: Date | null
    status: StoreStatus
    /** The reason that was given with the latest change of status. */
    status_reason: string | null
    /** Whether this is the marketplace's own store. */
    is_default: boolean
    /** Whether its products skip approval. */
    is_trusted: boolean
    /** The mean of the published reviews. Null while there are none. */
    rating: number | null
    review_count: number
    custom_fields: CustomFieldValues
    members?: User[]
    products?: Product[]
  }
}

declare module "@medusajs/medusa/dist/models/user" {
  interface User {
    /** Null for a super-admin. */
    store_id: string | null
    store?: Store | null
  }
}

declare module "@medusajs/medusa/dist/models/product" {
  interface Product {
    rejection_reason: string | null
    /** Goes up with each change by staff while it is not on sale. An approval names the one it saw. */
    version: number
    /** The mean of the published reviews. Null while there are none. */
    rating: number | null
    review_count: number
    custom_fields: CustomFieldValues
    /** Null for the marketplace's own products. */
    store_id: string | null
    store?: Store | null
  }
}

declare module "@medusajs/medusa/dist/models/order" {
  interface Order {
    store_id: string | null
    store?: Store | null
    /** On a store order: its purchase. */
    parent_order_id: string | null
    /** Of a store order: the number that the shopper knows. */
    purchase_display_id: number | null
    parent?: Order | null
    /** On a purchase: its store orders. */
    children?: Order[]
    /** Made by the onboarding. It moves no stock and no money. */
    is_sample: boolean
    /** With its totals: how much of `gift_card_total` has gone back on the cards. Absent while nothing has. */
    gift_card_refunded_total?: number
    custom_fields: CustomFieldValues
  }
}

declare module "@medusajs/medusa/dist/models/invite" {
  interface Invite {
    store_id: string | null
    /** Whether accepting opens a new store. */
    creates_store: boolean
  }
}

declare module "@medusajs/medusa/dist/models/shipping-option" {
  interface ShippingOption extends ShippingTerms {
    store_id: string | null
    store?: Store | null
  }
}

declare module "@medusajs/medusa/dist/models/batch-job" {
  interface BatchJob {
    store_id: string | null
  }
}

declare module "@medusajs/medusa/dist/models/discount" {
  interface Discount {
    store_id: string | null
    /** The most that the code takes off one purchase. */
    max_amount: number | null
  }
}

declare module "@medusajs/medusa/dist/models/note" {
  interface Note {
    store_id: string | null
  }
}

declare module "@medusajs/medusa/dist/models/price-list" {
  interface PriceList {
    store_id: string | null
  }
}

declare module "@medusajs/medusa/dist/models/shipping-profile" {
  interface ShippingProfile {
    store_id: string | null
  }
}

declare module "@medusajs/medusa/dist/models/line-item" {
  interface LineItem {
    /** On a store order's line: the purchase's line that it is a copy of. */
    parent_item_id: string | null
    /** Whether its tax is rounded for the line, as a quote does, and not for the unit. */
    is_quoted: boolean
    /** Units that it has taken from stock and not put back. Null where that was not recorded. */
    stock_out: number | null
    commission?: { rate: number; fixed_fee: number; base: number; amount: number } | null
  }
}

declare module "@medusajs/medusa/dist/models/line-item-adjustment" {
  interface LineItemAdjustment {
    /** On a price that includes tax: what is taken off the tax, beside `amount`. */
    included_tax: number | null
  }
}

declare module "@medusajs/medusa/dist/models/shipping-method" {
  interface ShippingMethod {
    /** What free-shipping codes have taken off its price. */
    waived_price: number | null
    /** Whether a quote has priced it. */
    is_quoted: boolean
  }
}

declare module "@medusajs/medusa/dist/models/return" {
  interface Return {
    /** What the announced goods were worth when the return was requested. */
    goods_worth: number | null
  }
}

declare module "@medusajs/medusa/dist/models/customer" {
  interface Customer {
    custom_fields: CustomFieldValues
  }
}
