import { randomInt } from "node:crypto"
import { createRequire } from "node:module"

/** Medusa's ids ask the system for each of their 16 random letters. `randomInt` asks for many at once. */
export function bufferRandomIds(): void {
  const ulid = createRequire(require.resolve("@medusajs/medusa"))("ulid")
  ulid.ulid = ulid.factory(() => randomInt(32) / 32)
}
