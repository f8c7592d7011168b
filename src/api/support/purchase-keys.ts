import type { Response } from "express"
import { isObject, type JsonObject } from "./json"

/** Each of these opens another record, or a stored answer. */
const KEYS = ["cart_id", "idempotency_key", "edits", "order_edit_id", "draft_order_id"]
const CODE = ["code", "balance", "value"]
const PROVIDERS_DATA = ["data", "shipping_data", "context"]

/** What is also left out of a record that stands under this name. */
const BY_RELATION: Record<string, string[] | undefined> = {
  gift_card: CODE,
  gift_cards: CODE,
  discount: CODE,
  discounts: CODE,
  customer: ["metadata", "billing_address_id"],
}

/** Marks an answer as one for a caller who has not shown that the purchase is theirs by signing in. */
export function withholdKeys(res: Response, knownCartId?: string): void {
  res.locals.withheld = { knownCartId }
}

function strip(value: unknown, relation: string, knownCartId?: string): void {
  if (Array.isArray(value)) return value.forEach((item) => strip(item, relation, knownCartId))
  if (!isObject(value)) return
  const hidden = [...KEYS, ...(BY_RELATION[relation] ?? []), ...(knownCartId ? [] : ["cart"])]
  for (const [name, inner] of Object.entries(value)) {
    if (hidden.includes(name) && (!knownCartId || inner !== knownCartId)) delete value[name]
    else if (PROVIDERS_DATA.includes(name)) value[name] = inner && {}
    else if (name !== "metadata" && name !== "custom_fields") strip(inner, name, knownCartId)
  }
}

/** Takes codes, providers' data and whatever opens more out of an answer that was marked. */
export function removeWithheld(res: Response, body: JsonObject): void {
  if (!res.locals.withheld) return
  for (const record of Object.values(body)) strip(record, "", res.locals.withheld.knownCartId)
}
