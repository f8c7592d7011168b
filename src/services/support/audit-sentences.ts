import type { AuditEntry } from "../../models/audit-entry"
import { ORDER_NUMBER_SQL } from "../../types/order-number"
import { t } from "./audit-messages"

/** The routes that change a singleton record, such as the caller's own store. */
const SINGLETON_RESOURCES = ["store", "marketplace", "onboarding", "outbox", "payout-account"]

const inWords = (name: string): string => name.replace(/[-_]/g, " ")

/** For each table, an SQL expression for a row's display name. */
export const NAME_SQL: Record<string, string | undefined> = {
  order: `'#' || ${ORDER_NUMBER_SQL}`,
  return: `'on order #' || (SELECT ${ORDER_NUMBER_SQL} FROM "order" WHERE id = order_id)`,
  review: `'of “' || (SELECT title FROM product WHERE id = product_id) || '”'`,
  discount: "code",
  user: "email",
  customer: "email",
  invite: "'for ' || user_email",
  ...Object.fromEntries(
    ["product", "product_collection"].map((table) => [table, "'“' || title || '”'"]),
  ),
  ...Object.fromEntries(
    [
      "store",
      "price_list",
      "shipping_option",
      "shipping_profile",
      "region",
      "product_category",
    ].map((table) => [table, "'“' || name || '”'"]),
  ),
}

function describeRecord(resource: string, type: string, name?: string): string {
  const kind = inWords(SINGLETON_RESOURCES.includes(resource) ? resource : type)
  if (name && resource !== "payout-account") return t("audit.record.named", { kind, name })
  if (SINGLETON_RESOURCES.includes(resource)) return t("audit.record.only", { kind })
  return t("audit.record.any", { kind, article: /^[aeio]/.test(kind) ? "an" : "a" })
}

function describeAction(
  { action, resource_type, fields, user_email }: AuditEntry,
  name?: string,
): string {
  const [method, path] = action.split(" ")
  const [resource, ...rest] = path.split("/").slice(2)
  const segments = rest.filter((segment) => !segment.startsWith(":") && segment !== "batch")
  const actionKey = `audit.action.${segments.at(-1) ?? resource}` as const
  const [part] = t.has(actionKey) ? segments.slice(0, -1) : segments
  const whole = describeRecord(resource, resource_type, name)
  const user = user_email ?? t("audit.unknownUser")
  const record = part ? t("audit.record.part", { part: inWords(part), record: whole }) : whole

  if (method === "DELETE")
    return t(segments.length ? "audit.deletedFrom" : "audit.deleted", { user, record })
  if (t.has(actionKey)) return t(actionKey, { user, record })
  if (!rest.length && !SINGLETON_RESOURCES.includes(resource))
    return t("audit.added", { user, record })
  if (!fields.length) return t("audit.changed", { user, record })
  return t("audit.changedFields", { user, record, fields: fields.map(inWords).join(", ") })
}

/** Describes an audit entry in one sentence. `name` is the display name of the entry's record. */
export function sentenceOf(entry: AuditEntry, name?: string): string {
  const hasSucceeded = entry.status && entry.status < 400
  return t(hasSucceeded ? "audit.succeeded" : "audit.mayHaveFailed", {
    deed: describeAction(entry, name),
  })
}
