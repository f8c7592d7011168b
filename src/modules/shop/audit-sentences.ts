import { selected } from "../../services/support/audit/details"
import { defineAuditSentences } from "../../services/support/audit/sentences"

const details = selected(`
  SELECT kind, left(coalesce((SELECT title FROM product WHERE id = feature.product_id),
    (SELECT name FROM store WHERE id = feature.featured_store_id), title, ''), 300) AS subject
  FROM feature WHERE id = $1`)

const FEATURED =
  "{kind, select, product {the product} store {the store} other {the banner}} “{subject}”"

defineAuditSentences({
  "POST /admin/features": {
    sentence: "{user} added a feature to the home page.",
    detailed: `{user} featured ${FEATURED} on the home page.`,
    details,
  },
  "POST /admin/features/:id": {
    sentence: "{user} changed a feature of the home page ({fields}).",
    detailed: `{user} changed how the home page features ${FEATURED} ({fields}).`,
    details,
  },
  "DELETE /admin/features/:id": {
    sentence: "{user} removed a feature from the home page.",
    detailed: `{user} removed ${FEATURED} from the home page.`,
    details,
  },
})
