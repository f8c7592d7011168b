import type { Product } from "@medusajs/medusa"
import { translateEnglish } from "../../platform/english-texts"
import {
  dashboardLink,
  howToTurnOff,
  postTo,
  type Composer,
  type Letter,
} from "../../platform/letters"
import { subjectOf, subscribersOf } from "../../services/support/recipients"
import { t } from "./messages"
import type { Review } from "./models/review"

const newReview: Composer<{ id: string }> = async ({ id }, context) => {
  const { product_id, store_id, rating, author, text } = await subjectOf<Review>(
    context,
    "Review",
    id,
  )
  const { title } = await subjectOf<Product>(context, "Product", product_id)
  const letter = (): Letter => ({
    subject: t("review.subject", { title, rating }),
    paragraphs: [
      text && t("review.from", { author: translateEnglish(author) }),
      text,
      howToTurnOff(),
    ],
    link: dashboardLink(t("review.reply"), "/a/reviews"),
  })
  return [postTo(await subscribersOf(context, store_id, "mail_reviews"), letter)]
}

export const REVIEW_MAIL = { "review.created": newReview }
