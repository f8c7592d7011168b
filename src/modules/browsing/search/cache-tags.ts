import { POINTS_PER_BAND, TAGS } from "../cache-tags"
import type { Card } from "./hits"
import type { Search } from "./search-sql"

type Query = Pick<Search, "id" | "store_id" | "facets" | "custom_fields" | "offset"> & {
  q?: string
} & Partial<Pick<Search, "order">>

/** What decides which products match, and what the facets count. */
function matchTags({ id, store_id, facets, custom_fields }: Query): string[] {
  const countsOtherStores = facets?.includes("stores") ?? true
  const stores = store_id && !countsOtherStores ? store_id : [undefined]
  if (id && facets?.length === 0) return [...id.map(TAGS.card), ...id.map(TAGS.product)]
  // A facet's name, and a custom field, can change while the index stays as it is.
  const readsProducts = custom_fields || facets?.length !== 0
  return [...stores.map(TAGS.search), ...(readsProducts ? stores.map(TAGS.lists) : [])]
}

const TOP_BAND = 100 / POINTS_PER_BAND

/** Popularity sorts the matches, or breaks their ties, in every order but the newest first. */
function rankTags(query: Query, cards: Card[], matches?: string[]): string[] {
  const { q, store_id, offset, order = "relevance" } = query
  if (order === "-created_at" || (matches && matches.length < 2)) return []
  const storeId = store_id?.length === 1 ? store_id[0] : undefined
  const isByPopularity = order === "popular" || (order === "relevance" && !q?.trim())
  if (matches && !storeId && !isByPopularity) return matches.map(TAGS.score)

  // A product that stays less popular than everything on the first page cannot change that page.
  const least = isByPopularity && !offset ? Math.min(...cards.map((card) => card.popularity)) : 0
  const bands = Array.from({ length: TOP_BAND + 1 }, (_, band) => band)
  return bands
    .filter((band) => band >= Math.floor(least / POINTS_PER_BAND))
    .map((band) => TAGS.rank(band, storeId))
}

/** The cache tags of a search's answer. `matches` has the id of every match, if there are few. */
export const searchTags = (query: Query, cards: Card[], matches?: string[]): string[] => [
  ...matchTags(query),
  ...rankTags(query, cards, matches),
  ...cards.flatMap(({ id, store }) => [TAGS.product(id), TAGS.card(id), TAGS.profile(store.id)]),
]
