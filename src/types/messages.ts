/** A message about one store order, or about an order that was not split. */
export interface PublicMessage {
  id: string
  created_at: string
  order_id: string
  author: "shopper" | "store" | "marketplace"
  text: string
}

/** The latest message about an order. */
export interface Conversation extends PublicMessage {
  display_id: number
  purchase_display_id: number | null
  store_id: string | null
}
