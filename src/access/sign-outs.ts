import type { EntityManager } from "typeorm"

export type AccountTable = "user" | "customer"

/** One cookie session, or one bearer token. */
export interface SignIn {
  id: string
  accountId: string
  /** A time in ms. The sign-in is revoked if its account was signed out after this time. */
  since: number
}

/**
 * Revokes every session and bearer token of an account, except the sign-ins whose ids are in
 * `spared`.
 */
export async function signOut(
  manager: EntityManager,
  table: AccountTable,
  accountId: string,
  spared: string[] = [],
): Promise<void> {
  await manager.query(
    `UPDATE "${table}" SET spared_sign_ins = $2,
       signed_out_at = greatest(clock_timestamp(), signed_out_at + interval '1 ms')
     WHERE id = $1`,
    [accountId, spared],
  )
}

/** Whether a sign-in has been revoked, or its account deleted. */
export async function isRevoked(
  manager: EntityManager,
  table: AccountTable,
  { id, accountId, since }: SignIn,
): Promise<boolean> {
  const [account] = await manager.query(
    `SELECT "signed_out_at", spared_sign_ins FROM "${table}" WHERE id = $1 AND deleted_at IS NULL`,
    [accountId],
  )
  return (
    !account || (Number(account.signed_out_at) > since && !account.spared_sign_ins.includes(id))
  )
}

/**
 * Returns the `since` for a new sign-in: the time of the account's last sign-out. Call this before
 * checking the password. Because the value is read first, and not taken from a clock, a sign-in
 * with the old password cannot outlive a concurrent password reset.
 */
export async function lastSignOut(
  manager: EntityManager,
  table: AccountTable,
  email: string,
): Promise<number> {
  const [{ last }] = await manager.query(
    `SELECT max(signed_out_at) AS last FROM "${table}" WHERE email = $1`,
    [email],
  )
  return Number(last)
}
