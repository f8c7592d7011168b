import type { Favourite, FollowedStore } from "../../types/favourites"
import type { Query } from "./client/store-api"
import type { Shop } from "./web/shop"

export const FAVOURITES_PATH = "/account/favourites"

/** A customer's two lists, with the API's names for each and the shop's actions on each. */
export const LISTS = {
  products: {
    path: "/customers/me/favourites",
    field: "product_id",
    add: "save",
    remove: "unsave",
  },
  stores: {
    path: "/customers/me/followed-stores",
    field: "store_id",
    add: "follow",
    remove: "unfollow",
  },
} as const

export type ListName = keyof typeof LISTS

export const hasFavourites = ({ has }: Shop): boolean => has("markethallFavouriteService")

/** Reads the ids in one of the signed-in customer's lists, newest first. */
export async function readList(
  { api }: Shop,
  list: ListName,
  query: Query,
): Promise<{ ids: string[]; count: number }> {
  const {
    favourites = [],
    followed_stores = [],
    count,
  } = await api.get<{ favourites?: Favourite[]; followed_stores?: FollowedStore[]; count: number }>(
    LISTS[list].path,
    query,
  )
  const ids = [
    ...favourites.map(({ product_id }) => product_id),
    ...followed_stores.map(({ store_id }) => store_id),
  ]
  return { ids, count }
}
