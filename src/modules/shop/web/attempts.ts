import { createHash, randomUUID } from "node:crypto"
import type { Shop } from "./shop"

/**
 * These calls set a cart to what the form says, or complete it, which is safe to do twice. The shop
 * checks their answers against what the shopper saw, so an earlier answer would not do.
 */
const READS_CART_ANEW = /^\/carts(?!\/[^/]+\/line-items$)/

const MAX_LENGTH = 100

function asUuid(values: unknown[]): string {
  const hex = createHash("sha256").update(JSON.stringify(values)).digest("hex")
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")
}

/**
 * Gives each write of the form that has been sent its `Idempotency-Key`. A private page prints an attempt
 * into its forms. A page that visitors share cannot, so there a cookie stands for the attempt: it changes
 * with each success that reaches the browser, and is still the same after an answer that was lost.
 */
export function beginAttempt(shop: Shop): void {
  const { api, cookies, form } = shop
  const printed = form.attempt?.slice(0, MAX_LENGTH)
  const inCookies = [cookies.get("attempt"), cookies.get("cart"), cookies.get("count")]
  const attempt = printed || (inCookies.some(Boolean) ? inCookies : randomUUID())
  // If the form is shown again, sending it from there is the same attempt.
  if (printed) shop.attempt = printed
  api.keyFor = (method, path, body) =>
    READS_CART_ANEW.test(path) ? randomUUID() : asUuid([attempt, method, path, body])
}

/** For a form that has gone through. Once the browser has this answer, the same entries are a new action. */
export const endAttempt = ({ cookies }: Shop): void => cookies.set("attempt", randomUUID())
