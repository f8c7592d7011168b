import { defineAuditSentences } from "../../services/support/audit/sentences"
import { translationSentence } from "../translations/audit-sentences"
import { ORIGINAL_SOURCES } from "../translations/originals"

ORIGINAL_SOURCES.feature = {
  entity: "feature",
  sql: "SELECT id, NULL::text AS store_id, title, text FROM feature",
}

defineAuditSentences({
  "POST /admin/features/:id/translations/:locale": translationSentence("a banner"),
})
