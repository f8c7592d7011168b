import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "reviews.anyRating": "Any rating",
  "reviews.byline": "{author}, {date}",
  "reviews.empty": "No reviews.",
  "reviews.hiddenBecause": "Hidden because: {reason}",
  "reviews.hide.hint": "Shoppers no longer see it, and it leaves the ratings.",
  "reviews.hide.label": "Hide",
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
