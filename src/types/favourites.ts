/** A product that a customer has saved. The product may no longer be for sale. */
export interface Favourite {
  product_id: string
  created_at: string
}

/** A store that a customer follows. The store may no longer be selling. */
export interface FollowedStore {
  store_id: string
  created_at: string
}
