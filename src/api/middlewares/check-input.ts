import { json } from "express"
import { LIMITS } from "../../config/limits"
import { invalid } from "../../errors"
import { FREE_FORM, isObject } from "../support/json"
import { runMiddleware, step } from "../support/request"

const PROTOTYPE_KEYS = new Set(["__proto__", "constructor", "prototype"])

/** What PostgreSQL cannot store: NUL, and half of a surrogate pair. */
const UNSTORABLE = /\0|\p{Surrogate}/u

const AMOUNTS = new Set([
  ...["amount", "balance", "price", "refund", "refund_amount", "unit_price", "value"],
  ...["quantity", "min_quantity", "max_quantity", "usage_limit"],
  ...["weight", "length", "height", "width"],
])

function checkNumber(value: number, key: string, path: string): void {
  // Stock goes below zero with backorders.
  const least = key === "inventory_quantity" ? -LIMITS.integer : AMOUNTS.has(key) ? 0 : null
  if (least === null || (Number.isInteger(value) && value >= least && value <= LIMITS.integer)) {
    return
  }
  throw invalid(`${path} must be a whole number from ${least} to ${LIMITS.integer}`)
}

function check(value: unknown, keys: string[], isFreeForm = false): void {
  const path = keys.join(".")
  const key = keys.at(-1) ?? ""
  if (keys.length > LIMITS.bodyDepth) {
    throw invalid(`${keys[0]} is nested more than ${LIMITS.bodyDepth} deep`)
  }
  if (typeof value === "string" && UNSTORABLE.test(value)) {
    throw invalid(`${path} must not hold a NUL byte or a broken character`)
  }
  if (typeof value === "number" && !isFreeForm) checkNumber(value, key, path)
  if (typeof value !== "object" || value === null) return

  for (const [name, inner] of Object.entries(value)) {
    if (PROTOTYPE_KEYS.has(name) || UNSTORABLE.test(name)) {
      throw invalid(`${[...keys, JSON.stringify(name)].join(".")} cannot be used as a field name`)
    }
    if (Array.isArray(value) && !isFreeForm && (inner === null || Array.isArray(inner))) {
      throw invalid(`${path}.${name} must not be null or another list`)
    }
    check(inner, [...keys, name], isFreeForm || FREE_FORM.has(name))
  }
}

const parseJson = json({ limit: LIMITS.bodyBytes })

export const parseBody = step((req, res) => runMiddleware(parseJson, req, res))

/** Refuses what Medusa's validators let through to fail in the database, or worse, not to fail. */
export const checkInput = step(({ body, query }) => {
  if (!isObject(body)) throw invalid("The body must be a JSON object")
  check(body, [])
  check(query, [])
  if (Array.isArray(body.images) && body.images.some((url) => typeof url !== "string")) {
    throw invalid("images must be a list of addresses")
  }
})
