import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "reviews.anyRating": "Any rating",
  "reviews.byline": "{author}, {date}",
  "reviews.empty": "No reviews.",
  "reviews.hiddenBecause": "Hidden because: {reason}",
  "reviews.hide.hint": "Shoppers no longer see it, and it leaves the ratings.",
  "reviews.hide.label": "Hide",
  "reviews.notCounted":
    "This review is not part of the rating. Its order was refunded or far below the price, or its buyer joined your team.",
  "reviews.publish.hint": "Shoppers see it again, and it counts in the ratings.",
  "reviews.reply.add": "Reply",
  "reviews.reply.edit": "Edit reply",
  "reviews.reply.hint": "Shoppers see it under the review. An empty reply removes it.",
  "reviews.reply.shown": "Reply: {reply}",
  "reviews.reply.text": "Your reply",
  "reviews.review": "Review",
  "reviews.stars": "{stars} of 5",
  "reviews.title": "Reviews",
})
