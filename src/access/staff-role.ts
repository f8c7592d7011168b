import { escapeIdentifier } from "pg"
import { SetupError } from "../platform/errors"

export type RunSql = (sql: string) => Promise<Record<string, unknown>[]>

const ROLE_NAME = "left(session_user, 57) || '_staff'"

/**
 * Finds the restricted database role that connections switch to while staff act. Returns null if
 * there is none.
 */
export async function findStaffRole(run: RunSql): Promise<string | null> {
  const [role] = await run(`
    SELECT rolname FROM pg_roles
    WHERE rolname = ${ROLE_NAME} AND NOT rolsuper AND NOT rolbypassrls
      AND pg_has_role(session_user, oid,
        CASE WHEN current_setting('server_version_num')::int >= 160000 THEN 'SET' ELSE 'MEMBER' END)
      AND NOT pg_has_role(oid, session_user, 'USAGE')`)
  return (role?.rolname as string | undefined) ?? null
}

/**
 * Finds or creates the staff role. Returns null if there is none and the database user cannot
 * create it.
 */
export async function ensureStaffRole(run: RunSql): Promise<string | null> {
  const existing = await findStaffRole(run)
  if (existing) return existing

  const [me] = await run(`
    SELECT ${ROLE_NAME} AS role, rolsuper OR rolbypassrls AS exempt,
      (rolsuper OR rolcreaterole) AND to_regrole(quote_ident(${ROLE_NAME})) IS NULL AS can_create
    FROM pg_roles WHERE rolname = session_user`)
  const role = String(me.role)
  if (me.can_create) {
    const name = escapeIdentifier(role)
    await run(`CREATE ROLE ${name} NOLOGIN; GRANT ${name} TO SESSION_USER`)
    return role
  }
  if (me.exempt) {
    throw new SetupError(
      `The database user bypasses row-level security: grant it a plain role named ${role}.`,
    )
  }
  return null
}
