import { isLongerThan } from "../../platform/fairness/json-size"
import { isOmitted, placeholderFor } from "../../platform/fairness/omission"
import { LIMITS } from "../../platform/settings/limits"
import type { AnswerFilter } from "./guards"
import { isFreeForm, isObject, type JsonObject } from "./json"

/**
 * Returns a filter that removes the placeholders, and any other unread fields, and lists them in
 * `omitted_fields`.
 */
export const markOmitted =
  (isUnread: (record: JsonObject, name: string) => boolean = () => false): AnswerFilter =>
  ({ records }) => {
    const all = new Set<string>()
    for (const record of records) {
      const names = Object.keys(record).filter(
        (name) => isOmitted(record[name]) || isUnread(record, name),
      )
      for (const name of names) {
        delete record[name]
        all.add(name)
      }
      if (names.length) record.omitted_fields = names.sort()
    }
    if (all.size) records[0].omitted_fields = [...all].sort()
  }

/**
 * Returns a copy with placeholders for the oversized fields. The original records may still be
 * saved or cached.
 */
function withPlaceholders(value: unknown, fieldBytes: number): unknown {
  if (Array.isArray(value)) return value.map((item) => withPlaceholders(item, fieldBytes))
  if (!isObject(value) || typeof value.toJSON === "function") return value
  const fields = Object.entries(value).map(([name, field]) => {
    const isUserContent = typeof field === "string" || isFreeForm(value, name)
    if (!isUserContent) return [name, withPlaceholders(field, fieldBytes)]
    return [name, isLongerThan(field, fieldBytes) ? placeholderFor(field) : field]
  })
  return Object.fromEntries(fields)
}

/**
 * Shortens the answer to a write, which cannot be retried as a read can. Replaces as few fields as
 * possible with placeholders.
 */
export function shortenAnswer(answer: unknown): unknown {
  let shorter = answer
  for (const { fieldBytes } of LIMITS.omissions) {
    shorter = withPlaceholders(shorter, fieldBytes)
    if (!isLongerThan(shorter, LIMITS.answerBytes)) break
  }
  return shorter
}
