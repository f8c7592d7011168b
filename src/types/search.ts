export type Signal = "sale" | "new" | "low_stock" | "best_seller"

/** A product as a search finds it. */
export interface Hit {
  id: string
  handle: string | null
  title: string
  thumbnail: string | null
  /** The marketplace itself, for its own products. */
  store: { id: string; name: string; handle: string }
  /** For one unit of the cheapest and the dearest variant. All three are null where it has no price. */
  price: {
    min: number | null
    max: number | null
    /** The everyday price of the cheapest variant. */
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
  /** What was searched for instead, if the query as it was typed finds nothing. */
  corrected_query: string | null
}

/** Why a product has its place in the order `popular`. */
export interface Popularity {
  score: number
  parts: {
    name: "sales" | "rating" | "newness" | "stock"
    points: number
    most: number
    reason: string
  }[]
}
