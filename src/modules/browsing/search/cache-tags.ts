import { TAGS } from "../cache-tags"
import type { Card } from "./hits"
import type { Search } from "./search-sql"

type Query = Pick<Search, "id" | "store_id" | "facets" | "custom_fields"> &
  Partial<Pick<Search, "order">>

/** What decides which products match, and what the facets count. */
function matchTags({ id, store_id, facets, custom_fields }: Query): string[] {
  const countsOtherStores = facets?.includes("stores") ?? true
  const stores = store_id && !countsOtherStores ? store_id : [undefined]
  if (id && facets?.length === 0) return [...id.map(TAGS.card), ...id.map(TAGS.product)]
  // A facet's name, and a custom field, can change while the index stays as it is.
  const readsProducts = custom_fields || facets?.length !== 0
  return [...stores.map(TAGS.search), ...(readsProducts ? stores.map(TAGS.lists) : [])]
}

/** Popularity sorts the matches, or breaks their ties, in every order but the newest first. */
function rankTags({ order, store_id }: Query, matches?: string[]): string[] {
  if (order === "-created_at" || matches?.length === 1) return []
  if (store_id?.length === 1) return [TAGS.rank(store_id[0])]
  return matches ? matches.map(TAGS.rank) : [TAGS.rank()]
}

/** The cache tags of a search's answer. `matches` has the id of every match, if there are few. */
export const searchTags = (query: Query, cards: Card[], matches?: string[]): string[] => [
  ...matchTags(query),
  ...rankTags(query, matches),
  ...cards.flatMap(({ id, store }) => [TAGS.product(id), TAGS.card(id), TAGS.profile(store.id)]),
]
