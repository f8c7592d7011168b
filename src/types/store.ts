export const STORE_STATUSES = ["pending", "active", "suspended", "rejected", "closed"] as const

export type StoreStatus = (typeof STORE_STATUSES)[number]

/** All that a shopper ever learns of a store. */
export const PUBLIC_STORE_FIELDS = [
  "id",
  "name",
  "handle",
  "description",
  "logo",
  "return_policy",
  "processing_days",
  "away_until",
  "rating",
  "review_count",
] as const

export interface PublicStore {
  id: string
  name: string
  handle: string
  description: string | null
  logo: string | null
  return_policy: string | null
  /** How many days it takes to ship an order. */
  processing_days: number | null
  /** Until then its goods cannot be bought. It may be in the past. */
  away_until: string | null
  rating: number | null
  review_count: number
  /** Only where public custom fields are declared for stores. */
  custom_fields?: Record<string, unknown>
}

/** A super-admin's dashboard session, acting as one store's admin for a while. */
export interface StoreView {
  store_id: string
  /** In ISO 8601. */
  expires_at: string
}
