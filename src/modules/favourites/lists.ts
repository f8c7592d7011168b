import { LIMITS } from "../../platform/settings/limits"
import { refusal } from "./refusals"

/** One of the lists that each customer has. */
export interface List {
  table: string
  /** The column with the id of the listed record. */
  column: string
  /** The name of `column` in the API. */
  field: string
  limit: number
  refuseMore(limit: number): Error
}

export const FAVOURITES: List = {
  table: "markethall_favourite",
  column: "product_id",
  field: "product_id",
  limit: LIMITS.favourites,
  refuseMore: (limit) => refusal("too_many_favourites", { limit }),
}

export const FOLLOWED_STORES: List = {
  table: "markethall_followed_store",
  column: "followed_store_id",
  field: "store_id",
  limit: LIMITS.followedStores,
  refuseMore: (limit) => refusal("too_many_followed_stores", { limit }),
}
