import { createHmac, timingSafeEqual } from "node:crypto"
import { jwtSecret } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"
import { earlierSpellingsOf } from "../../../platform/text/email-addresses"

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

/** A link that was mailed before the purchase's address was normalised stays valid. */
export function isValidToken(token: unknown, purchase: Purchase): boolean {
  if (typeof token !== "string") return false
  const given = Buffer.from(token)
  return earlierSpellingsOf(purchase.email).some((email) => {
    const expected = Buffer.from(tokenFor({ id: purchase.id, email }))
    return given.length === expected.length && timingSafeEqual(given, expected)
  })
}
