// The parts of Medusa's own answers that the shop reads. The types of Markethall's answers are in
// `markethall/storefront`.

import type { ShippingTerms } from "../../../types/shipping"
import type { PublicStore } from "../../../types/store"
import type { Purchase } from "../../../types/storefront-orders"

export interface Region {
  id: string
  created_at: string
  currency_code: string
  tax_rate: number
  includes_tax: boolean
  currency?: { includes_tax: boolean }
  countries: { iso_2: string }[]
  payment_providers: { id: string; is_installed: boolean }[]
}

export interface Category {
  id: string
  name: string
  handle: string
  description: string
  parent_category: Category | null
  category_children: Category[]
}

export const ADDRESS_FIELDS = [
  "first_name",
  "last_name",
  "address_1",
  "address_2",
  "postal_code",
  "city",
  "province",
  "country_code",
  "phone",
] as const

export type PostalAddress = Partial<Record<(typeof ADDRESS_FIELDS)[number], string | null>>

export interface Account {
  email: string
  first_name: string | null
  last_name: string | null
  shipping_addresses: (PostalAddress & { id: string })[]
}

export interface ShippingOption extends ShippingTerms {
  id: string
  name: string
  amount: number
  price_incl_tax: number
  tax_amount: number
  tax_rates?: { rate: number | null }[]
  includes_tax: boolean
  profile_id: string
  provider_id: string
  store_id: string | null
  store: PublicStore | null
  requirements: { type: "min_subtotal" | "max_subtotal"; amount: number }[]
}

export type Item = Purchase["items"][number]

type Totals = Pick<
  Purchase,
  | "items"
  | "shipping_tax_total"
  | "gift_card_tax_total"
  | "subtotal"
  | "discount_total"
  | "shipping_total"
  | "tax_total"
  | "gift_card_total"
  | "total"
>

export interface Cart
  extends Totals, Pick<Purchase, "shipping_methods" | "discounts" | "gift_cards"> {
  id: string
  email: string | null
  completed_at: string | null
  region_id: string
  region: Region
  shipping_address: PostalAddress | null
  billing_address: PostalAddress | null
  payment_session: { provider_id: string; amount: number; data: { client_secret?: string } } | null
}
