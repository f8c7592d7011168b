import { defineMessages } from "../../../platform/language/catalogue"
import type { Details } from "./details"

/**
 * A sentence in ICU syntax. It can use `{user}`, the record's `{name}` and the `{fields}` that were
 * sent. `detailed` is used instead when `details` finds its further values. `before` reads
 * values that the write will replace.
 */
type Declaration =
  string | { sentence: string; detailed: string; details: Details; before?: Details }

const readersByAction = new Map<string, { details: Details; before?: Details }>()

/** `POST /admin/orders/:id/refund` has the key `audit.post.admin.orders.:id.refund`. */
const keyOf = (action: string): string => `audit.${action.toLowerCase().split(/[ /]+/).join(".")}`

export const sentenceKeyOf = (action: string): string => `dashboard.${keyOf(action)}`

export const detailedKeyOf = (action: string): string => `${sentenceKeyOf(action)}+details`

export const detailsOf = (action: string): Details | undefined =>
  readersByAction.get(action)?.details

export const beforeOf = (action: string): Details | undefined => readersByAction.get(action)?.before

/** Declares the audit log's sentence for each action, which is a route's method and path. */
export function defineAuditSentences(declarations: Record<string, Declaration>): void {
  for (const [action, declared] of Object.entries(declarations)) {
    const key = keyOf(action)
    if (typeof declared === "string") defineMessages("dashboard", { [key]: declared })
    else {
      defineMessages("dashboard", {
        [key]: declared.sentence,
        [`${key}+details`]: declared.detailed,
      })
      readersByAction.set(action, declared)
    }
  }
}

/** For each table, an SQL expression for the `{name}` of a row. */
export const RECORD_NAMES = new Map<string, string>()

export function defineRecordNames(names: Record<string, string>): void {
  for (const [table, sql] of Object.entries(names)) RECORD_NAMES.set(table, sql)
}
