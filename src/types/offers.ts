/** A region, as far as it decides what a price means. */
export interface Market {
  id: string
  name: string
  currency_code: string
  /** The default rate, in percent. */
  tax_rate: number
  /** Whether a price for this region includes tax. */
  includes_tax: boolean
  /** Whether every price in the region's currency includes tax. */
  currency_includes_tax: boolean
}

export interface OfferPrice {
  amount: number
  currency_code: string
  region_id: string | null
  min_quantity: number | null
  max_quantity: number | null
}

export type SalePrice = OfferPrice & { price_list_id: string; name: string; is_editable: boolean }

/** What a guest pays for one unit in one region now. */
export interface Charge {
  region_id: string
  /** With tax. */
  total: number
  /** The price that is charged, if that price is in a price list. */
  sale: SalePrice | null
  /** An editable price in a running sale, which is not charged because the regular price is no higher. */
  unused_sale?: SalePrice
}

export interface VariantOffer {
  id: string
  title: string
  sku: string | null
  manage_inventory: boolean
  inventory_quantity: number
  /** The prices that are in no price list. */
  prices: OfferPrice[]
  /** The prices in the price list that the request names. */
  list_prices: OfferPrice[]
  charges: Charge[]
}

export interface ProductOffer {
  id: string
  title: string
  thumbnail: string | null
  store_id: string | null
  /** The product's tax rates in percent, by region id. */
  tax_rates: Record<string, number[]>
  variants: VariantOffer[]
}

export const OFFER_SORTS = [
  "title",
  "-title",
  "newest",
  "stock",
  "-stock",
  "price",
  "-price",
] as const

export type OfferSort = (typeof OFFER_SORTS)[number]

export interface PriceChange {
  currency_code?: string
  region_id?: string
  /** The sale whose price changes. Without it, the regular price changes. */
  price_list_id?: string
  /** Null deletes the price. */
  amount: number | null
}

export type SalePriceChange = Omit<PriceChange, "price_list_id"> & { variant_id: string }

/** A price list, as the dashboard's pages for sales show it. */
export interface Sale {
  id: string
  name: string
  store_id: string | null
  type: string
  status: string
  starts_at: string | null
  ends_at: string | null
  includes_tax: boolean
  /** Null unless every price is this many percent below its regular price. */
  percentage: number | null
  product_count: number
  customer_group_count: number
  has_quantity_prices: boolean
}

/** Whether a list is a sale for everybody, whose prices mean what regular prices mean. */
export const isPlainSale = (sale: Sale): boolean =>
  sale.type === "sale" &&
  !sale.includes_tax &&
  !sale.customer_group_count &&
  !sale.has_quantity_prices
