import { createHash, randomUUID } from "node:crypto"
import type { Shop } from "./shop"

/**
 * The calls that get a new idempotency key each time. They set a cart to what the form says, or
 * complete it, which is safe to repeat. The shop checks their answers against what the shopper saw,
 * so a replayed answer would be wrong.
 */
const NEVER_REPLAYED = /^\/carts(?!\/[^/]+\/line-items$)/

const MAX_LENGTH = 100

function asUuid(values: unknown[]): string {
  const hex = createHash("sha256").update(JSON.stringify(values)).digest("hex")
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")
}

/**
 * Derives an `Idempotency-Key` for each write of the submitted form, from an attempt id. A private
 * page puts the attempt id in its forms. A shared page cannot, so there a cookie serves as the
 * attempt id: it changes with each success that reaches the browser, and stays the same if the
 * answer was lost.
 */
export function beginAttempt(shop: Shop): void {
  const { api, cookies, form } = shop
  const inForm = form.attempt?.slice(0, MAX_LENGTH)
  const inCookies = [cookies.get("attempt"), cookies.get("cart"), cookies.get("count")]
  const attempt = inForm || (inCookies.some(Boolean) ? inCookies : randomUUID())
  // If the form is shown again, submitting it from there is the same attempt.
  if (inForm) shop.attempt = inForm
  api.keyFor = (method, path, body) =>
    NEVER_REPLAYED.test(path) ? randomUUID() : asUuid([attempt, method, path, body])
}

/**
 * Ends the attempt of a form that has succeeded. Once the browser has this answer, submitting the
 * same values is a new action.
 */
export const endAttempt = ({ cookies }: Shop): void => cookies.set("attempt", randomUUID())
