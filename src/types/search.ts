export type Signal = "sale" | "new" | "low_stock" | "best_seller"

/** A product in the results of a search. */
export interface Hit {
  id: string
  handle: string | null
  title: string
  thumbnail: string | null
  /** The product's store. For the marketplace's own products, this is the default store. */
  store: { id: string; name: string; handle: string }
  /**
   * The unit prices of the cheapest and the most expensive variant that passes the search's filters.
   * The three amounts are null if the product has no price.
   */
  price: {
    min: number | null
    max: number | null
    /** The regular price of the cheapest variant. */
    original: number | null
    currency_code: string
  }
  in_stock: boolean
  rating: number | null
  review_count: number
  signals: Signal[]
}

export interface FacetValue {
  id: string
  name: string
  count: number
}

export interface SearchResult {
  hits: Hit[]
  count: number
  offset: number
  limit: number
  facets: Record<"stores" | "categories" | "tags", FacetValue[]>
  /** The query that was used instead, if the query as typed found nothing. */
  corrected_query: string | null
  /** Whether no product has every word of the query, so that the hits are those with the most words. */
  is_partial_match?: boolean
}

/** Explains a product's rank in the sort order `popular`. */
export interface Popularity {
  score: number
  parts: {
    name: "sales" | "rating" | "newness" | "stock"
    points: number
    most: number
    reason: string
  }[]
}
