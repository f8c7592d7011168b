import type { Details } from "../../services/support/audit/details"
import { defineAuditSentences } from "../../services/support/audit/sentences"

const localeInAnswer: Details = ({ answer }) => {
  const { locale } = Object(answer.translation)
  return locale ? { locale } : undefined
}

/** The audit sentence of a route that translates the subject. */
export const translationSentence = (
  subject: string,
): { sentence: string; detailed: string; details: Details } => ({
  sentence: `{user} changed a translation of ${subject} ({fields}).`,
  detailed: `{user} changed the “{locale}” translation of ${subject} ({fields}).`,
  details: localeInAnswer,
})

defineAuditSentences({
  "POST /admin/marketplace/translations/:locale": translationSentence("the marketplace’s texts"),
  "POST /admin/product-categories/:id/translations/:locale":
    translationSentence("the category {name}"),
  "POST /admin/products/:id/translations/:locale": translationSentence("the product {name}"),
  "POST /admin/shipping-options/:id/translations/:locale": translationSentence(
    "the shipping option {name}",
  ),
  "POST /admin/stores/:id/translations/:locale": translationSentence("the store {name}"),
})
