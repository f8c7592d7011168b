import { defineAuditSentences, defineRecordNames } from "../../services/support/audit/sentences"
import { ORDER_NUMBER_SQL } from "../../types/order-number"

defineAuditSentences({
  "POST /admin/cases/:id/escalate": "{user} escalated the case about order {name}.",
  "POST /admin/cases/:id/resolve": "{user} decided the case about order {name}.",
  "POST /admin/case-settings": "{user} changed the period for opening a case.",
})

defineRecordNames({
  markethall_case: `(SELECT '#' || ${ORDER_NUMBER_SQL} FROM "order" WHERE id = order_id)`,
})
