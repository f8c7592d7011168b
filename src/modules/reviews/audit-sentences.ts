import { defineAuditSentences, defineRecordNames } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/reviews/:id/reply": "{user} replied to a review of {name}.",
  "POST /admin/reviews/:id/hide": "{user} hid a review of {name}.",
  "POST /admin/reviews/:id/publish": "{user} published a review of {name}.",
})

defineRecordNames({ review: "(SELECT '“' || title || '”' FROM product WHERE id = product_id)" })
