import type { Response } from "express"
import { isObject } from "../json"

const SECRET_FIELD = /(token|secret|password|api_?key)s?$/i
const SECRET_LINK = /^(otpauth:|(https?:\/)?\/\S*[?&][\w-]*(token|secret|signature)=)/i
const JSON_WEB_TOKEN = /\beyJ[\w-]{8,}\.eyJ[\w-]{8,}\./

/**
 * The fields that users fill in. Nothing inside them is a secret of the server's, whatever its
 * name.
 */
const USER_FIELDS = ["metadata", "custom_fields", "context"]

/**
 * Prevents an answer from being stored, for a secret that cannot be recognized by its name, such as
 * a one-time link.
 */
export function markAsSecret(res: Response): void {
  res.locals.holdsSecret = true
}

function hasSecret(value: unknown, name = ""): boolean {
  if (typeof value === "string")
    return value !== "" && (SECRET_FIELD.test(name) || SECRET_LINK.test(value))
  if (Array.isArray(value)) return value.some((item) => hasSecret(item, name))
  if (!isObject(value)) return false
  // A payment session's `data` is skipped. Anyone who reads the cart sees its client secret, and
  // the shopper needs it to pay.
  const skipped = "provider_id" in value ? [...USER_FIELDS, "data"] : USER_FIELDS
  return Object.entries(value).some(
    ([field, inner]) => !skipped.includes(field) && hasSecret(inner, field),
  )
}

export function holdsSecret(res: Response, body: Buffer): boolean {
  if (res.locals.holdsSecret || hasSecret(res.get("location"))) return true
  const text = body.toString()
  try {
    return hasSecret(JSON.parse(text))
  } catch {
    return JSON_WEB_TOKEN.test(text)
  }
}
