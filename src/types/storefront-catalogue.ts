import type { CustomFieldValues } from "./custom-fields"
import type { PublicStore } from "./store"

export interface Stored {
  id: string
  created_at: string
  updated_at: string
  deleted_at?: string | null
  metadata: Record<string, unknown> | null
}

interface Goods extends Stored {
  weight: number | null
  length: number | null
  height: number | null
  width: number | null
  hs_code: string | null
  origin_country: string | null
  mid_code: string | null
  material: string | null
}

interface Price extends Stored {
  amount: number
  currency_code: string
  variant_id: string
  region_id: string | null
  price_list_id: string | null
  min_quantity: number | null
  max_quantity: number | null
}

interface OptionValue extends Stored {
  value: string
  option_id: string
  variant_id: string
}

export interface TaxRate {
  rate: number | null
  name: string
  code: string | null
}

interface Category extends Stored {
  name: string
  description: string
  handle: string
  rank: number
  parent_category_id: string | null
  parent_category: Category | null
  category_children: Category[]
}

export interface PublicVariant extends Goods {
  title: string
  product_id: string
  product: PublicProduct
  sku: string | null
  barcode: string | null
  ean: string | null
  upc: string | null
  variant_rank: number | null
  inventory_quantity: number
  allow_backorder: boolean
  manage_inventory: boolean
  purchasable?: boolean
  options: OptionValue[]
  prices: Price[]
  /**
   * The prices and taxes below are null unless the request names a region, a currency or a cart.
   * As in Medusa, they are absent from a variant that has no price there.
   */
  original_price: number | null
  calculated_price: number | null
  original_price_incl_tax: number | null
  calculated_price_incl_tax: number | null
  original_tax: number | null
  calculated_tax: number | null
  original_price_includes_tax?: boolean | null
  calculated_price_includes_tax?: boolean | null
  calculated_price_type?: string | null
  tax_rates: TaxRate[] | null
}

/**
 * A product as a shopper sees it. A relation that is not among the defaults is present only if
 * `expand` names it.
 */
export interface PublicProduct extends Goods {
  /** The fields that a list has left out, because its page would have been too large. */
  omitted_fields?: string[]
  title: string
  subtitle: string | null
  description: string | null
  handle: string | null
  thumbnail: string | null
  external_id: string | null
  status: "draft" | "proposed" | "published" | "rejected"
  is_giftcard: boolean
  discountable: boolean
  images: (Stored & { url: string })[]
  options: (Stored & { title: string; product_id: string; values: OptionValue[] })[]
  variants: PublicVariant[]
  tags: (Stored & { value: string })[]
  type_id: string | null
  type?: (Stored & { value: string }) | null
  collection_id: string | null
  collection?: (Stored & { title: string; handle: string }) | null
  categories?: Category[]
  sales_channels?: (Stored & { name: string; description: string | null })[]
  profile_id: string
  /** `store_id` and `store` are null for the marketplace's own products. */
  store_id: string | null
  store: PublicStore | null
  /** The mean rating of the published reviews, or null if there are none. */
  rating: number | null
  review_count: number
  custom_fields: CustomFieldValues
  /** The custom fields that were never filled in, and so have their default. Absent if none do. */
  defaulted_custom_fields?: string[]
}
