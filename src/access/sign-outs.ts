import type { EntityManager } from "typeorm"

export type AccountTable = "user" | "customer"

/** One cookie session, or one bearer token. */
export interface SignIn {
  id: string
  accountId: string
  /** In ms. It is over once its account has been signed out later than this. */
  since: number
}

/** Ends every sign-in of an account but those with these ids. */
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

export async function isOver(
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
 * The `since` of a new sign-in. Read before the password is checked, and from no clock, it leaves no
 * moment in which the old password could start a sign-in that outlives the reset.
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
