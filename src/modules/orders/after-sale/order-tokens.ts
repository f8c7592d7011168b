import { createHmac, timingSafeEqual } from "node:crypto"
import { jwtSecret } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"

interface Purchase {
  id: string
  email: string
}

/** It lasts for as long as the purchase keeps the address that it was mailed to. */
export const tokenFor = ({ id, email }: Purchase): string =>
  createHmac("sha256", jwtSecret()).update(`order\n${id}\n${email.toLowerCase()}`).digest("hex")

export const linkTo = (purchase: Purchase): string =>
  `${settings().publicUrl}/orders/${purchase.id}?token=${tokenFor(purchase)}`

export function opens(token: unknown, purchase: Purchase): boolean {
  if (typeof token !== "string") return false
  const [given, wanted] = [token, tokenFor(purchase)].map((text) => Buffer.from(text))
  return given.length === wanted.length && timingSafeEqual(given, wanted)
}
