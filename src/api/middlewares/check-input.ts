import { json } from "express"
import { LIMITS } from "../../platform/settings/limits"
import { UNSTORABLE } from "../../platform/text/unstorable"
import { FREE_FORM, isObject } from "../support/json"
import { routeOf, runMiddleware, step } from "../support/request"
import { refusal } from "./refusals"

const PROTOTYPE_KEYS = new Set(["__proto__", "constructor", "prototype"])

const AMOUNTS = new Set([
  "amount",
  "balance",
  "price",
  "refund",
  "refund_amount",
  "unit_price",
  "value",
  "quantity",
  "min_quantity",
  "max_quantity",
  "usage_limit",
  "weight",
  "length",
  "height",
  "width",
])

/** The numbers that may be negative. Backorders take stock below zero. */
const SIGNED = ["inventory_quantity"]

interface Position {
  keys: string[]
  signed: string[]
  isFreeForm?: boolean
  /** Counts the values seen so far in the whole input. */
  seen: { count: number }
}

function checkNumber(value: number, { keys, signed }: Position): void {
  const key = keys.at(-1) ?? ""
  if (!signed.includes(key) && !AMOUNTS.has(key)) return
  const min = signed.includes(key) ? -LIMITS.integer : 0
  if (!Number.isInteger(value) || value < min || value > LIMITS.integer) {
    throw refusal("number_out_of_range", { field: keys.join("."), min: min, max: LIMITS.integer })
  }
}

function check(value: unknown, position: Position): void {
  const { keys, isFreeForm } = position
  const path = keys.join(".")
  if (keys.length > LIMITS.bodyDepth) {
    throw refusal("input_nested_too_deep", { field: keys[0], limit: LIMITS.bodyDepth })
  }
  if (++position.seen.count > LIMITS.bodyValues) {
    throw refusal("input_has_too_many_values", { field: keys[0], limit: LIMITS.bodyValues })
  }
  if (typeof value === "string" && UNSTORABLE.test(value)) {
    throw refusal("text_not_storable", { field: path })
  }
  if (typeof value === "number" && !isFreeForm) checkNumber(value, position)
  if (typeof value !== "object" || value === null) return

  for (const [name, inner] of Object.entries(value)) {
    if (PROTOTYPE_KEYS.has(name) || UNSTORABLE.test(name)) {
      throw refusal("field_name_not_allowed", { field: [...keys, JSON.stringify(name)].join(".") })
    }
    if (Array.isArray(value) && !isFreeForm && (inner === null || Array.isArray(inner))) {
      throw refusal("list_entry_invalid", { field: `${path}.${name}` })
    }
    check(inner, {
      ...position,
      keys: [...keys, name],
      isFreeForm: isFreeForm || FREE_FORM.has(name),
    })
  }
}

const parseJson = json({ limit: LIMITS.bodyBytes })

/**
 * Parses the body. A plugin's or a project's route can have its own parser, which may leave the
 * body unread.
 */
export const parseBody = step(async (req, res) => {
  await runMiddleware(routeOf(req).policy.parser ?? parseJson, req, res)
  req.body ??= {}
})

/**
 * Refuses input that Medusa's validators accept, but that would fail in the database or be stored
 * wrongly.
 */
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
