export const STORE_STATUSES = ["pending", "active", "suspended", "rejected", "closed"] as const

export type StoreStatus = (typeof STORE_STATUSES)[number]

/** All that a shopper ever learns of a store. */
export const PUBLIC_STORE_FIELDS = ["id", "name", "handle", "description", "logo"] as const

export interface PublicStore {
  id: string
  name: string
  handle: string
  description: string | null
  logo: string | null
}
