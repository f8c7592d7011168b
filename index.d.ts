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
    /** Where returns go. A shopper is told once they have a return. */
    return_address: string | null
    /** How many days the store takes to ship an order. */
    processing_days: number | null
    /** Until this time, the store's goods are shown but cannot be bought. */
    away_until: Date | null
    /** The time zone that the store has chosen, or null if it follows the marketplace's. */
    own_time_zone: string | null
    /** The IANA name of the time zone that the store's days are in. */
    time_zone: string
    /** The locale that the store has chosen, or null if it follows the marketplace's first. */
    own_locale: string | null
    /** The language of the store's dashboard, its mail and its original texts. */
    locale: string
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
    /** Whether the store's products skip approval. */
    is_trusted: boolean
    /** Whether the store's record is within all of the marketplace's limits. */
    has_badge: boolean
    /** The mean rating of the published reviews, or null if there are none. */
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
    /**
     * Increases with each change by staff while the product is not on sale. An approval names the
     * version that was reviewed.
     */
    version: number
    /** The mean rating of the published reviews, or null if there are none. */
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
    /** On a store order, the id of its purchase. */
    parent_order_id: string | null
    /**
     * On a store order, the purchase's `display_id`, which is the number that the shopper knows.
     */
    purchase_display_id: number | null
    /** The language of the shopper's mail and documents. */
    locale: string
    /** What canceled units took off the payment before its capture, and the tax in that. Absent if nothing. */
    left_out_total?: number
    left_out_tax_total?: number
    parent?: Order | null
    /** On a purchase, its store orders. */
    children?: Order[]
    /** Whether the onboarding created the order. A sample order moves no stock and no money. */
    is_sample: boolean
    /**
     * How much of `gift_card_total` has been refunded to the cards. It is loaded with the totals,
     * and is absent if zero.
     */
    gift_card_refunded_total?: number
    custom_fields: CustomFieldValues
  }
}

declare module "@medusajs/medusa/dist/models/invite" {
  interface Invite {
    store_id: string | null
    /** Whether accepting the invite opens a new store. */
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
    /** On a store order's line, the id of the purchase's line that it was copied from. */
    parent_item_id: string | null
    /** Whether tax is rounded once for the line, as in a quote, instead of for each unit. */
    is_quoted: boolean
    /**
     * The units that the line has taken from stock and not put back. Null if this was not recorded.
     */
    stock_out: number | null
    /** The units of an order's line that were canceled before they were fulfilled. */
    canceled_quantity: number
    /** On an order's line, the SKU that the variant had when it was sold. */
    variant_sku: string | null
    commission?: { rate: number; fixed_fee: number; base: number; amount: number } | null
  }
}

declare module "@medusajs/medusa/dist/models/line-item-adjustment" {
  interface LineItemAdjustment {
    /**
     * On a price that includes tax, how much the adjustment takes off the tax, in addition to
     * `amount`.
     */
    included_tax: number | null
  }
}

declare module "@medusajs/medusa/dist/models/shipping-method" {
  interface ShippingMethod {
    /** What free-shipping codes have taken off the method's price. */
    waived_price: number | null
    /** Whether a quote has priced the method. */
    is_quoted: boolean
    /** Whether the method was added as the cheapest, and not chosen by the shopper. */
    is_default_choice: boolean
    /** On an order's method, the name that the option had when it was chosen. */
    option_name: string | null
  }
}

declare module "@medusajs/medusa/dist/models/return" {
  interface Return {
    /** What the announced goods were worth when the return was requested. */
    goods_worth: number | null
    /** Whether the goods were received without going back in stock. */
    is_restock_skipped: boolean
  }
}

declare module "@medusajs/medusa/dist/models/customer" {
  interface Customer {
    custom_fields: CustomFieldValues
  }
}
