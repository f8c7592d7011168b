/** The photos that one message can have. */
export const MAX_PHOTOS = 5

/** A message about one store order, or about an order that was not split. */
export interface PublicMessage {
  id: string
  created_at: string
  order_id: string
  author: "shopper" | "store" | "marketplace"
  text: string
  /** Each `url` is private, and works for an hour. */
  photos: { url: string }[]
}

/** The latest message about an order. */
export interface Conversation extends Omit<PublicMessage, "photos"> {
  display_id: number
  purchase_display_id: number | null
  store_id: string | null
}
