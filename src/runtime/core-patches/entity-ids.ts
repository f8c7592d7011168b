import { randomInt } from "node:crypto"
import { createRequire } from "node:module"

/**
 * Medusa makes a system call for each of the 16 random characters of an id. This patch uses
 * `randomInt`, which buffers random bytes.
 */
export function bufferRandomIds(): void {
  const ulid = createRequire(require.resolve("@medusajs/medusa"))("ulid")
  ulid.ulid = ulid.factory(() => randomInt(32) / 32)
}
