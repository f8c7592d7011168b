import { createHmac, timingSafeEqual } from "node:crypto"
import { jwtSecret } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"

interface Purchase {
  id: string
  email: string
}

/**
 * The token that gives access to a purchase. It stays valid until the purchase's email address
 * changes.
 */
export const tokenFor = ({ id, email }: Purchase): string =>
  createHmac("sha256", jwtSecret()).update(`order\n${id}\n${email.toLowerCase()}`).digest("hex")

export const linkTo = (purchase: Purchase): string =>
  `${settings().publicUrl}/orders/${purchase.id}?token=${tokenFor(purchase)}`

export function isValidToken(token: unknown, purchase: Purchase): boolean {
  if (typeof token !== "string") return false
  const given = Buffer.from(token)
  const expected = Buffer.from(tokenFor(purchase))
  return given.length === expected.length && timingSafeEqual(given, expected)
}
