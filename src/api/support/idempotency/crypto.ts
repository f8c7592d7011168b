import { createCipheriv, createDecipheriv, createHmac, type Hmac, randomBytes } from "node:crypto"
import { promisify } from "node:util"
import { gunzip, gzip } from "node:zlib"
import { jwtSecret } from "../../../platform/settings/data-dir"

const CIPHER = "aes-256-gcm"
const IV_BYTES = 12
const TAG_BYTES = 16

let secret: string | undefined

/**
 * The HMAC is keyed with the server's secret, so that nobody can test a guess against the stored
 * values.
 */
export const hmacOf = (purpose: string, value: unknown): Hmac =>
  createHmac("sha256", (secret ??= jwtSecret())).update(
    JSON.stringify([`idempotency ${purpose}`, value]),
  )

export async function encrypt(key: Buffer, plain: Buffer): Promise<Buffer> {
  const iv = randomBytes(IV_BYTES)
  const cipher = createCipheriv(CIPHER, key, iv)
  const text = Buffer.concat([cipher.update(await promisify(gzip)(plain)), cipher.final()])
  return Buffer.concat([iv, cipher.getAuthTag(), text])
}

export function decrypt(key: Buffer, stored: Buffer): Promise<Buffer> {
  const decipher = createDecipheriv(CIPHER, key, stored.subarray(0, IV_BYTES))
  decipher.setAuthTag(stored.subarray(IV_BYTES, IV_BYTES + TAG_BYTES))
  const text = stored.subarray(IV_BYTES + TAG_BYTES)
  return promisify(gunzip)(Buffer.concat([decipher.update(text), decipher.final()]))
}
