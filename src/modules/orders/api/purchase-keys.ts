import type { Response } from "express"
import type { AnswerFilter } from "../../../api/support/guards"
import { isObject } from "../../../api/support/json"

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

interface Withheld {
  /** The cart that the caller has already. */
  cartId?: string
  /** Whether they have yet to pay for it, which takes its sessions' data. */
  isOpen?: boolean
}

/** Marks an answer as one for a caller who has not shown that the purchase is theirs by signing in. */
export function withholdKeys(res: Response, withheld: Withheld = {}): void {
  res.locals.withheld = withheld
}

function strip(value: unknown, relation: string, withheld: Withheld): void {
  if (Array.isArray(value)) return value.forEach((item) => strip(item, relation, withheld))
  const { cartId, isOpen } = withheld
  if (!isObject(value) || (isOpen && relation.startsWith("payment_session"))) return
  const hidden = [...KEYS, ...(BY_RELATION[relation] ?? [])]
  for (const [name, inner] of Object.entries(value)) {
    const isAnotherCart = name === "cart" && (!cartId || Object(inner).id !== cartId)
    if (isAnotherCart || (hidden.includes(name) && (!cartId || inner !== cartId)))
      delete value[name]
    else if (PROVIDERS_DATA.includes(name)) value[name] = inner && {}
    else if (name !== "metadata" && name !== "custom_fields") strip(inner, name, withheld)
  }
}

/** Takes codes, providers' data and whatever opens more out of an answer that was marked. */
export const removeWithheld: AnswerFilter = ({ res, body }) => {
  if (!res.locals.withheld || !isObject(body)) return
  // A new swap's cart is the caller's to complete.
  const withheld = { cartId: Object(body.swap).cart_id, ...res.locals.withheld }
  for (const record of Object.values(body)) strip(record, "", withheld)
}
