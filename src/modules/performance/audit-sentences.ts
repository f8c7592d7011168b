import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/performance-settings": "{user} changed the limits for stores’ records.",
})
