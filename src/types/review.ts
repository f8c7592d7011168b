export interface PublicReview {
  id: string
  created_at: Date
  product_id: string
  store_id: string | null
  /** The author's first name and last initial. */
  author: string
  rating: number
  text: string | null
  reply: string | null
  replied_at: Date | null
}

export const PUBLIC_REVIEW_FIELDS: (keyof PublicReview)[] = [
  "id",
  "created_at",
  "product_id",
  "store_id",
  "author",
  "rating",
  "text",
  "reply",
  "replied_at",
]
