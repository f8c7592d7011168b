import { createHmac, timingSafeEqual } from "node:crypto"
import { jwtSecret } from "../settings/data-dir"
import { settings } from "../settings/settings"

const sign = (secret: string, key: string, expires: string): string =>
  createHmac("sha256", secret).update(`download\n${key}\n${expires}`).digest("hex")

/**
 * Returns the query string of a signed link to one private file. `expires` is a Unix time in
 * seconds.
 */
export const signedQuery = (secret: string, key: string, expires: number): string =>
  `expires=${expires}&signature=${sign(secret, key, String(expires))}`

export const fileUrlOf = (key: string): string => `${settings().publicUrl}/files/${key}`

/** The address of a private file, which anyone can open for this many seconds. */
export const signedUrlOf = (key: string, seconds: number): string =>
  `${fileUrlOf(key)}?${signedQuery(jwtSecret(), key, Math.floor(Date.now() / 1000) + seconds)}`

export function isValidLink(
  secret: string,
  key: string,
  { expires, signature }: Record<string, unknown>,
  now: number,
): boolean {
  if (typeof expires !== "string" || typeof signature !== "string") return false
  const [given, wanted] = [signature, sign(secret, key, expires)].map((text) => Buffer.from(text))
  return given.length === wanted.length && timingSafeEqual(given, wanted) && now <= Number(expires)
}
