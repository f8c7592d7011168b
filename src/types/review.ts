export interface PublicReview {
  id: string
  created_at: Date
  product_id: string
  store_id: string | null
  /** The author's first name and last initial. */
  author: string
  rating: number
  /** Whether the review is part of the product's and the store's `rating` and `review_count`. */
  is_counted: boolean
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
  "is_counted",
  "text",
  "reply",
  "replied_at",
]
