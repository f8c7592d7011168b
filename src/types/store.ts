export const STORE_STATUSES = ["pending", "active", "suspended", "rejected", "closed"] as const

export type StoreStatus = (typeof STORE_STATUSES)[number]

/** The only fields of a store that a shopper can see. */
export const PUBLIC_STORE_FIELDS = [
  "id",
  "name",
  "handle",
  "description",
  "logo",
  "return_policy",
  "processing_days",
  "away_until",
  "time_zone",
  "rating",
  "review_count",
  "has_badge",
] as const

export interface PublicStore {
  id: string
  name: string
  handle: string
  description: string | null
  logo: string | null
  return_policy: string | null
  /** How many days the store takes to ship an order. */
  processing_days: number | null
  /** The store's goods cannot be bought until this time, which may be in the past. */
  away_until: string | null
  /** The IANA name of the time zone that the store's days are in. */
  time_zone: string
  rating: number | null
  review_count: number
  /** Whether the store's record is within all of the marketplace's limits. */
  has_badge: boolean
  /** Present only if public custom fields are declared for stores. */
  custom_fields?: Record<string, unknown>
  /** The custom fields that were never filled in, and so have their default. Absent if none do. */
  defaulted_custom_fields?: string[]
}

/** A super-admin's dashboard session that temporarily acts as one store's admin. */
export interface StoreView {
  store_id: string
  /** The time in ISO 8601. */
  expires_at: string
}
