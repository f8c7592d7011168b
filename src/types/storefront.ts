// What a storefront receives from the routes under /store.
import type { Order } from "@medusajs/medusa"
import type { PricedProduct } from "@medusajs/medusa/dist/types/pricing"
import type { CustomFieldValues } from "./custom-fields"
import type { PublicReview as Review } from "./review"
import type { PublicStore } from "./store"

/** In JSON, times are text. */
type AsJson<T> = T extends Date ? string : T extends object ? { [K in keyof T]: AsJson<T[K]> } : T

export type { PublicStore }

export type PublicReview = AsJson<Review>

export interface PublicProduct extends AsJson<Omit<PricedProduct, "store" | "rejection_reason">> {
  id: string
  title: string
  /** Both are null for the marketplace's own products. */
  store_id: string | null
  store: PublicStore | null
  /** The mean of the published reviews. Null while there are none. */
  rating: number | null
  review_count: number
  custom_fields: CustomFieldValues
}

type PublicOrder = AsJson<Omit<Order, "store" | "parent" | "children">>

/** One store's part of a purchase. */
export interface StoreOrder extends Omit<PublicOrder, "payments"> {
  store_id: string
  store: PublicStore
  parent_order_id: string
}

/** A completed cart. It has no children if it holds only the marketplace's own products. */
export interface Purchase extends PublicOrder {
  children: StoreOrder[]
}
