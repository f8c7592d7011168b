import type { Response } from "express"
import type { AnswerFilter } from "../../../api/support/guards"
import { isObject } from "../../../api/support/json"

/** Fields whose values give access to another record, or to a stored answer. */
const ACCESS_FIELDS = ["cart_id", "idempotency_key", "edits", "order_edit_id", "draft_order_id"]
const CODE_FIELDS = ["code", "balance", "value"]
const PROVIDERS_DATA = ["data", "shipping_data", "context"]

/** More fields to remove, by the name of the relation that a record is loaded through. */
const BY_RELATION: Record<string, string[] | undefined> = {
  gift_card: CODE_FIELDS,
  gift_cards: CODE_FIELDS,
  discount: CODE_FIELDS,
  discounts: CODE_FIELDS,
  customer: ["metadata", "billing_address_id"],
}

interface Withheld {
  /** The id of the cart that the caller already knows. */
  cartId?: string
  /** Whether that cart is still unpaid. Paying needs the data of its payment sessions. */
  isOpen?: boolean
}

/**
 * Marks a response so that its secrets are removed. Use it for a caller who is not signed in as the
 * purchase's customer.
 */
export function withholdSecrets(res: Response, withheld: Withheld = {}): void {
  res.locals.withheld = withheld
}

function strip(value: unknown, relation: string, withheld: Withheld): void {
  if (Array.isArray(value)) return value.forEach((item) => strip(item, relation, withheld))
  const { cartId, isOpen } = withheld
  if (!isObject(value) || (isOpen && relation.startsWith("payment_session"))) return
  const hidden = [...ACCESS_FIELDS, ...(BY_RELATION[relation] ?? [])]
  for (const [name, inner] of Object.entries(value)) {
    const isAnotherCart = name === "cart" && (!cartId || Object(inner).id !== cartId)
    if (isAnotherCart || (hidden.includes(name) && (!cartId || inner !== cartId)))
      delete value[name]
    else if (PROVIDERS_DATA.includes(name)) value[name] = inner && {}
    else if (name !== "metadata" && name !== "custom_fields") strip(inner, name, withheld)
  }
}

/** Removes codes, providers' data and the ids that give further access from a marked response. */
export const removeWithheld: AnswerFilter = ({ res, body }) => {
  if (!res.locals.withheld || !isObject(body)) return
  // A new swap's cart id stays, because the caller has to complete that cart.
  const withheld = { cartId: Object(body.swap).cart_id, ...res.locals.withheld }
  for (const record of Object.values(body)) strip(record, "", withheld)
}
