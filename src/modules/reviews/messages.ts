import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "review.subject": "A review of {title}: {rating} of 5 stars",
  "review.anonymousAuthor": "A customer",
  "review.from": "{author} writes:",
  "review.reply": "Reply",
})
