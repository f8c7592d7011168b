// An earlier database may have two accounts with two spellings of one email address. One account
// has the normalised address. The other keeps its spelling, and signs in with that spelling.
import type { EntityManager } from "typeorm"
import { normalizeEmail } from "../platform/text/email-addresses"
import type { AccountTable } from "./sign-outs"

interface Account {
  id: string
  email: string
  password_hash: string | null
}

/** The accounts that have kept the typed spelling. An exact match comes before one in lower case. */
export async function accountsSpelled(
  manager: EntityManager,
  table: AccountTable,
  typed: string,
): Promise<Account[]> {
  const normalized = normalizeEmail(typed)
  const spellings = [typed, typed.toLowerCase()].filter((each) => each !== normalized)
  if (!spellings.length) return []
  return manager.query(
    `SELECT id, email, password_hash FROM "${table}"
     WHERE email = ANY($1) AND deleted_at IS NULL ${table === "customer" ? "AND has_account" : ""}
     ORDER BY email = $2 DESC`,
    [spellings, typed],
  )
}
