import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/mail/retry": "{user} retried the mail that had failed.",
  "DELETE /admin/mail/abandoned": "{user} deleted the mail that had been given up.",
})
