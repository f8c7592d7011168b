import { domainToASCII, domainToUnicode } from "node:url"
import type { MigrationInterface, QueryRunner } from "typeorm"

/** A copy of `normalizeEmail`, because what a released migration does must never change. */
function normalized(address: string): string {
  if (address.length > 1000) return address.toLowerCase()
  const text = address.trim()
  const end = text.lastIndexOf("@") + 1 || text.length
  let domain = text.slice(end)
  if (/\P{ASCII}|xn--/iu.test(domain) && /^(?:[a-z0-9.-]|\P{ASCII})+$/iu.test(domain)) {
    const encoded = domainToASCII(domain.replaceAll("ẞ", "ß"))
    if (encoded && domainToASCII(domainToUnicode(encoded)) === encoded)
      domain = domainToUnicode(encoded)
  }
  const [localPart, host] = [text.slice(0, end), domain].map((part) =>
    part.normalize("NFC").toLowerCase().normalize("NFC"),
  )
  return localPart.replaceAll("ς", "σ").replace(/σ(?!\p{L})/gu, "ς") + host
}

/** Each column of addresses, and which other rows an address in it has to differ from. */
const COLUMNS: [table: string, column: string, rivals?: string][] = [
  ["user", "email", "true"],
  ["customer", "email", "other.has_account = own.has_account"],
  ["invite", "user_email", "other.store_id IS NOT DISTINCT FROM own.store_id"],
  ["cart", "email"],
  ["order", "email"],
  ["review", "mailbox"],
]

/** Gives the orders and carts of a guest to the guest who has the normalised address. */
async function joinGuests(runner: QueryRunner, id: string, address: string): Promise<void> {
  for (const table of ["order", "cart"]) {
    await runner.query(
      `UPDATE "${table}" SET customer_id = other.id FROM customer own, customer other
       WHERE customer_id = $1 AND own.id = $1 AND NOT own.has_account
         AND other.email = $2 AND NOT other.has_account AND other.deleted_at IS NULL AND other.id <> $1`,
      [id, address],
    )
  }
}

/**
 * Of accounts with two spellings of one address, the one with the normalised spelling, or else the
 * oldest, has the address. The other account keeps its spelling, and signs in with it.
 */
export class NormalizedEmails1797811200061 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, column, rivals] of COLUMNS) {
      const rows: { id: string; stored: string }[] = await runner.query(
        `SELECT id, ${column} AS stored FROM "${table}" WHERE ${column} ~ '[^a-z0-9@._+-]|xn--' ORDER BY created_at, id`,
      )
      const isFree = rivals
        ? `NOT EXISTS (SELECT 1 FROM "${table}" other WHERE other.${column} = $2 AND ${rivals}
             AND other.deleted_at IS NULL AND own.deleted_at IS NULL)`
        : "true"
      for (const { id, stored } of rows) {
        const address = normalized(stored)
        if (address === stored) continue
        await runner.query(
          `UPDATE "${table}" own SET ${column} = $2::text WHERE id = $1 AND ${isFree}`,
          [id, address],
        )
        if (table === "customer") await joinGuests(runner, id, address)
      }
    }
  }

  /** The earlier schema takes normalised addresses as well. */
  async down(): Promise<void> {}
}
