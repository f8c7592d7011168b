import { json } from "express"
import { LIMITS } from "../../platform/settings/limits"
import { UNSTORABLE } from "../../platform/text/unstorable"
import { FREE_FORM, isObject } from "../support/json"
import { routeOf, runMiddleware, step } from "../support/request"
import { refusal } from "./refusals"

const PROTOTYPE_KEYS = new Set(["__proto__", "constructor", "prototype"])

const AMOUNTS = new Set([
  ...["amount", "balance", "price", "refund", "refund_amount", "unit_price", "value"],
  ...["quantity", "min_quantity", "max_quantity", "usage_limit"],
  ...["weight", "length", "height", "width"],
])

/** Stock goes below zero with backorders. */
const SIGNED = ["inventory_quantity"]

interface Place {
  keys: string[]
  signed: string[]
  isFreeForm?: boolean
  /** How many values the whole input has had so far. */
  seen: { count: number }
}

function checkNumber(value: number, { keys, signed }: Place): void {
  const key = keys.at(-1) ?? ""
  if (!signed.includes(key) && !AMOUNTS.has(key)) return
  const least = signed.includes(key) ? -LIMITS.integer : 0
  if (!Number.isInteger(value) || value < least || value > LIMITS.integer) {
    throw refusal("number_out_of_range", { field: keys.join("."), min: least, max: LIMITS.integer })
  }
}

function check(value: unknown, place: Place): void {
  const { keys, isFreeForm } = place
  const path = keys.join(".")
  if (keys.length > LIMITS.bodyDepth) {
    throw refusal("input_nested_too_deep", { field: keys[0], limit: LIMITS.bodyDepth })
  }
  if (++place.seen.count > LIMITS.bodyValues) {
    throw refusal("input_has_too_many_values", { field: keys[0], limit: LIMITS.bodyValues })
  }
  if (typeof value === "string" && UNSTORABLE.test(value)) {
    throw refusal("text_not_storable", { field: path })
  }
  if (typeof value === "number" && !isFreeForm) checkNumber(value, place)
  if (typeof value !== "object" || value === null) return

  for (const [name, inner] of Object.entries(value)) {
    if (PROTOTYPE_KEYS.has(name) || UNSTORABLE.test(name)) {
      throw refusal("field_name_not_allowed", { field: [...keys, JSON.stringify(name)].join(".") })
    }
    if (Array.isArray(value) && !isFreeForm && (inner === null || Array.isArray(inner))) {
      throw refusal("list_entry_invalid", { field: `${path}.${name}` })
    }
    check(inner, { ...place, keys: [...keys, name], isFreeForm: isFreeForm || FREE_FORM.has(name) })
  }
}

const parseJson = json({ limit: LIMITS.bodyBytes })

/** A plugin's or a project's route can have a parser of its own, which may leave the body unread. */
export const parseBody = step(async (req, res) => {
  await runMiddleware(routeOf(req).policy.parser ?? parseJson, req, res)
  req.body ??= {}
})

/** Refuses what Medusa's validators let through to fail in the database, or worse, not to fail. */
export const checkInput = step((req) => {
  const { body, query } = req
  const { isThirdParty, signedAmounts } = routeOf(req).policy
  if (isThirdParty) {
    for (const input of [body, query].filter(
      (each) => typeof each === "object" && !Buffer.isBuffer(each),
    ))
      check(input, { keys: [], signed: [], isFreeForm: true, seen: { count: 0 } })
    return
  }
  const signed = signedAmounts ? [...SIGNED, "amount"] : SIGNED
  if (!isObject(body)) throw refusal("body_not_object")
  check(body, { keys: [], signed, seen: { count: 0 } })
  check(query, { keys: [], signed, seen: { count: 0 } })
  if (Array.isArray(body.images) && body.images.some((url) => typeof url !== "string")) {
    throw refusal("images_not_urls")
  }
})

const lowered = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(lowered)
  return typeof value === "string" ? value.toLowerCase() : value
}

/** Medusa ignores an address's case on some routes, and not on others. */
export const lowerCaseEmails = step((req) => {
  if (routeOf(req).policy.isThirdParty) return
  for (const input of [req.body, req.query])
    if ("email" in input) input.email = lowered(input.email)
})
