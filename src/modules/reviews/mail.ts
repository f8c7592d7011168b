import type { Product } from "@medusajs/medusa"
import { dashboardLink, type Composer } from "../../platform/letters"
import { subjectOf, subscribersOf } from "../../services/support/recipients"
import type { Review } from "./models/review"

const newReview: Composer<{ id: string }> = async ({ id }, context) => {
  const { product_id, store_id, rating, author, text } = await subjectOf<Review>(
    context,
    "Review",
    id,
  )
  const { title } = await subjectOf<Product>(context, "Product", product_id)
  const letter = {
    subject: `A review of ${title}: ${rating} of 5 stars`,
    paragraphs: [
      text && `${author} writes:`,
      text,
      "You can turn this mail off under Settings > Mail.",
    ],
    link: dashboardLink("Reply", "/a/reviews"),
  }
  return [[await subscribersOf(context, store_id, "mail_reviews"), letter]]
}

export const REVIEW_MAIL = { "review.created": newReview }
