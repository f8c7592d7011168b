// `markethall/storefront`: the types of the routes under /store. This file imports only its
// neighbours, so it compiles without Medusa. Times are strings, and amounts are in minor units.
import type { PublicReview as Review } from "./review"
import { PublicStore } from "./store"

export type { PublicProduct, PublicVariant } from "./storefront-catalogue"
export type {
  CartRemoval,
  OrderActions,
  Purchase,
  Replacement,
  StoreOrder,
} from "./storefront-orders"
export type { Feature, Marketplace } from "./marketplace"
export type { Favourite, FollowedStore } from "./favourites"
export type { InvoiceSummary } from "./invoices"
export type { PublicMessage } from "./messages"
export type { FacetValue, Hit, SearchResult, Signal } from "./search"
export type { PublicStore }

export interface PublicReview extends Omit<Review, "created_at" | "replied_at"> {
  created_at: string
  replied_at: string | null
}

/** A review as its author sees it, on their order. */
export interface OwnReview extends PublicReview {
  status: "published" | "hidden"
}

/** Lets `medusa.products.list` of `@medusajs/medusa-js` take our filters. */
declare module "@medusajs/medusa/dist/api/routes/store/products/list-products" {
  interface StoreGetProductsParams {
    store_id?: string | string[]
    custom_fields?: object
  }
}
