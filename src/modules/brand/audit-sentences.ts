import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/marketplace": "{user} changed the marketplace’s settings ({fields}).",
})
