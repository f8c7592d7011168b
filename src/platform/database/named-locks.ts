import { setTimeout as sleep } from "node:timers/promises"
import type { Pool } from "pg"
import { databaseUrl } from "../settings/data-dir"
import { lockPool } from "./connect"

const POLL_MS = 50

let pool: Pool | undefined

/**
 * The locks that this process holds. PostgreSQL's advisory locks are re-entrant within a session,
 * and the whole process shares one session, so the database alone would grant a lock twice.
 */
const held = new Set<string>()

async function call(lockFunction: string, name: string): Promise<boolean> {
  pool ??= lockPool(databaseUrl())
  const sql = `SELECT ${lockFunction}(hashtextextended($1, 0)) AS done`
  return (await pool.query(sql, [name])).rows[0].done
}

async function tryLock(name: string): Promise<boolean> {
  if (held.has(name)) return false
  held.add(name)
  let isLocked = false
  try {
    isLocked = await call("pg_try_advisory_lock", name)
    return isLocked
  } finally {
    if (!isLocked) held.delete(name)
  }
}

async function unlock(name: string): Promise<void> {
  // A failed query closes the connection, which also releases the lock.
  await call("pg_advisory_unlock", name).catch(() => undefined)
  held.delete(name)
}

/**
 * Takes a session-level advisory lock, which applies across processes and transactions, and is
 * released if the process dies. Neither holding the lock nor waiting for it uses Medusa's pool.
 * Returns a function that releases the lock, or undefined if the lock is still taken after
 * `waitMs`.
 */
export async function takeNamedLock(
  name: string,
  waitMs: number,
): Promise<(() => Promise<void>) | undefined> {
  const deadline = performance.now() + waitMs
  while (!(await tryLock(name))) {
    if (performance.now() > deadline) return undefined
    await sleep(POLL_MS)
  }
  let unlocking: Promise<void> | undefined
  return () => (unlocking ??= unlock(name))
}
