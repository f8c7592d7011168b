import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/orders/:id/messages": "{user} wrote a message about order {name}.",
  "POST /admin/orders/:id/photos": "{user} uploaded photos for a message about order {name}.",
})
