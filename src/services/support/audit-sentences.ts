import type { AuditEntry } from "../../models/audit-entry"

/** By the end of a route's path: what is done there. `%` stands for the record. */
const VERBS: Record<string, string | undefined> = {
  ...{
    approve: "approved %",
    reject: "rejected %",
    suspend: "suspended %",
    reinstate: "reinstated %",
    close: "closed %",
  },
  ...{
    cancel: "canceled %",
    complete: "completed %",
    archive: "archived %",
    refund: "refunded %",
    confirm: "confirmed %",
  },
  ...{
    ship: "shipped %",
    shipment: "shipped %",
    fulfillment: "fulfilled %",
    receive: "received %",
    reverse: "reversed %",
  },
  ...{
    reply: "replied to %",
    hide: "hid %",
    publish: "published %",
    resend: "sent % again",
    accept: "accepted %",
  },
  capture: "captured the payment of %",
  return: "opened a return on %",
  claims: "made a claim on %",
  messages: "wrote a message about %",
  view: "viewed the dashboard as %",
  bulk: "changed prices or stock of %",
  retry: "retried %",
  run: "ran payouts",
  "mark-paid": "marked % as paid",
  "mark-failed": "marked % as failed",
  "release-earnings": "released the earnings of %",
  uploads: "uploaded a file",
}

/** Routes that change the one record of their kind that the caller has. */
const SINGLE = ["store", "marketplace", "onboarding", "outbox", "payout-account"]

const inWords = (name: string): string => name.replace(/[-_]/g, " ")

/** An expression for what a row of each table is called. */
export const NAMES: Record<string, string | undefined> = {
  order: "'#' || display_id",
  return: `'on order #' || (SELECT display_id FROM "order" WHERE id = order_id)`,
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

export function sentenceOf(
  { action, resource_type, fields, user_email, status }: AuditEntry,
  name?: string,
): string {
  const [method, path] = action.split(" ")
  const [first, ...rest] = path.split("/").slice(2)
  const parts = rest.filter((part) => !part.startsWith(":") && part !== "batch")
  const kind = inWords(SINGLE.includes(first) ? first : resource_type)
  const record =
    name && first !== "payout-account"
      ? `${kind} ${name}`
      : `${SINGLE.includes(first) ? "the" : /^[aeio]/.test(kind) ? "an" : "a"} ${kind}`

  const inner =
    parts.length > (VERBS[parts.at(-1) ?? ""] ? 1 : 0)
      ? `the ${inWords(parts[0])} of ${record}`
      : record
  const isNew = !rest.length && !SINGLE.includes(first)
  const changed = fields.length && !isNew ? ` (${fields.map(inWords).join(", ")})` : ""
  const deed =
    method === "DELETE"
      ? `deleted ${parts.length ? "from " : ""}${inner}`
      : (VERBS[parts.at(-1) ?? first]?.replace("%", () => inner) ??
        `${isNew ? "added" : "changed"} ${inner}${changed}`)
  return `${user_email ?? "Someone with a mailed link"} ${deed}${status && status < 400 ? "" : ", which may have failed"}.`
}
