import type { AuditEntry } from "../../../models/audit-entry"
import { writeSentence } from "../../../platform/language/stored-sentence"
import { t } from "./messages"
import { sentenceKeyOf } from "./sentences"
import "./catalogue-sentences"
import "./form-sentences"
import "./marketplace-sentences"
import "./order-sentences"
import "./record-names"
import "./team-sentences"

function fieldName(field: string): string {
  const key = `audit.field.${field}` as const
  return t.has(key) ? t(key) : field.replace(/[-_]/g, " ")
}

/**
 * Writes an entry's sentence. An entry of an earlier release has no stored key or values, and gets
 * its action's sentence with the record's `currentName`.
 */
export function sentenceOf(entry: AuditEntry, currentName?: string): string {
  const { action, sentence_key, sentence_values, status } = entry
  const user = entry.user_email ?? t("audit.unknownUser")
  const values = {
    name: currentName ?? t("audit.unknownName"),
    fields: entry.fields.map(fieldName).join(", ") || t("audit.noFields"),
    // An earlier entry about a commission rule has no scope.
    scope: "unknown",
    owner: "unknown",
    ...sentence_values,
    user,
  }
  const sentence =
    writeSentence({ key: sentence_key ?? sentenceKeyOf(action), values }) ??
    t("audit.undeclared", { user, action })
  return status && status < 400 ? sentence : t("audit.mayHaveFailed", { sentence })
}

/** Says what was lost with the record that an entry's write deleted or closed. */
export const lossesOf = ({ losses, status }: AuditEntry): string[] =>
  status && status < 400 ? (losses ?? []).flatMap((loss) => writeSentence(loss) ?? []) : []
