import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/products/:id/approve": "{user} approved the product {name}.",
  "POST /admin/products/:id/reject": "{user} rejected the product {name}.",
})
