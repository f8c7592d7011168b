import { setTimeout as sleep } from "node:timers/promises"
import type { Pool } from "pg"
import { databaseUrl } from "../settings/data-dir"
import { lockPool } from "./connect"

const POLL_MS = 50

let pool: Pool | undefined

/** PostgreSQL grants a session a lock that it holds already, so the process keeps its own list. */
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
    return (isLocked = await call("pg_try_advisory_lock", name))
  } finally {
    if (!isLocked) held.delete(name)
  }
}

async function unlock(name: string): Promise<void> {
  // A failure closes the connection, which frees the lock too.
  await call("pg_advisory_unlock", name).catch(() => undefined)
  held.delete(name)
}

/**
 * Takes a lock that holds across processes and transactions, and ends with its process. Neither holding
 * nor waiting takes a connection from Medusa's pool. Returns what frees it, or undefined after `waitMs`.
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
