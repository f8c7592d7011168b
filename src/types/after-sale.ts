/** A part of an address that a carrier needs, and that is missing or cannot be right. */
export interface AddressProblem {
  field: "first_name" | "address_1" | "postal_code" | "city" | "province" | "country_code"
  kind: "missing" | "invalid"
}

/** What a seller has to know about an order's shipping, beyond its `fulfillment_status`. */
export interface ShippingState {
  has_replacement_to_ship: boolean
  /** The faults of the addresses that goods still have to be sent to. */
  address_problems: AddressProblem[]
}

export const ADDRESS_FIELDS = ["shipping_address", "billing_address"] as const
export type AddressField = (typeof ADDRESS_FIELDS)[number]

export const ADDRESS_PARTS = [
  "first_name",
  "last_name",
  "company",
  "address_1",
  "address_2",
  "postal_code",
  "city",
  "province",
  "country_code",
  "phone",
] as const
export type ContactAddress = Partial<Record<(typeof ADDRESS_PARTS)[number], string | null>>

/** The delivery address that an order had when one of its parcels was shipped. */
export interface ParcelAddress {
  fulfillment_id: string
  order_id: string
  address: ContactAddress | null
}

export interface AddressChange {
  id: string
  created_at: string
  field: AddressField
  old_address: ContactAddress | null
  new_address: ContactAddress
}

/** What a refund would give back, in all and on each store order. */
export interface RefundPreview {
  /** The money that the shopper gets. */
  amount: number
  /** What goes back on gift cards. */
  gift_card_amount: number
  currency_code: string
  parts: { order_id: string; store_id: string | null; amount: number; gift_card_amount: number }[]
}

/** The most orders whose packing slips one request prints. */
export const MAX_PACKING_SLIPS = 100

/** The cancellation of some units of an order. */
export interface Cancellation {
  id: string
  created_at: string
  is_by_store: boolean
  items: { item_id: string; quantity: number }[]
}
