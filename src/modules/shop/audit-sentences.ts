import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/features": "{user} added a feature to the home page.",
  "POST /admin/features/:id": "{user} changed a feature of the home page ({fields}).",
  "DELETE /admin/features/:id": "{user} removed a feature from the home page.",
})
