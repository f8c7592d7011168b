import { defineEnglishTexts } from "../../platform/english-texts"
import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "review.subject": "A review of {title}: {rating} of 5 stars",
  "review.from": "{author} writes:",
  "review.reply": "Reply",
})

/** An author's name is stored, and is translated for each reader. */
export const inEnglish = defineEnglishTexts("mail", { "review.anonymousAuthor": "A customer" })
