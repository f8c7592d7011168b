import { assertDatabaseUsable, connect } from "../../platform/database/connect"
import { assertOwnSessions } from "../../platform/database/pooler"
import { SetupError } from "../../platform/errors"
import { assertBucketUsable } from "../../platform/files/s3"
import { assertRedisUsable } from "../../platform/redis"
import { databaseUrl, ensureDataDir, jwtSecret } from "../../platform/settings/data-dir"
import { exportMedusaEnvironment, type Role, settings } from "../../platform/settings/settings"
import { assemble } from "../extensions"
import type { Marketplace } from "../server/boot"
import { holdEmbeddedDatabase } from "./postgres/embedded"

// Medusa is imported late in this file. It takes seconds, which a bad setting should not wait for,
// and it reads the environment and the feature flags as it loads.

let onStop: (() => void) | undefined

/** Resolves at Ctrl-C. Before anyone waits for that, Ctrl-C ends the command at once. */
export const stopRequested = (): Promise<void> => new Promise((resolve) => (onStop = resolve))

/** Runs work while the database is up, and stops the embedded one however the work ends. */
export async function withDatabase<T>(work: () => Promise<T>, role: Role = "server"): Promise<T> {
  ensureDataDir()
  exportMedusaEnvironment(role, jwtSecret())

  const holding = settings().databaseUrl ? undefined : holdEmbeddedDatabase()
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      process.on(signal, () => (onStop ? onStop() : reject(new SetupError("Stopped."))))
    }
  })
  interrupted.catch(() => undefined)
  const release = await holding
  try {
    if (!release) {
      await assertDatabaseUsable(databaseUrl())
      await assertOwnSessions(databaseUrl())
    }
    return await Promise.race([work(), interrupted])
  } finally {
    await release?.()
  }
}

/** Runs a step of starting in one process at a time. */
export async function withStartLock<T>(work: () => Promise<T>): Promise<T> {
  const client = await connect(databaseUrl())
  try {
    await client.query("SELECT pg_advisory_lock(hashtext('markethall.start'))")
    return await work()
  } finally {
    await client.end()
  }
}

/** Runs work on a migrated and loaded marketplace that is not listening. */
export function withMarketplace<T>(
  work: (marketplace: Marketplace) => Promise<T>,
  { role, logsJson, serves }: { role?: Role; logsJson?: boolean; serves?: boolean } = {},
): Promise<T> {
  return withDatabase(async () => {
    const { s3 } = settings()
    await Promise.all([assertRedisUsable(), s3 && assertBucketUsable(s3)])
    const { project, extensions } = await assemble()
    for (const extension of extensions) extension.checkSettings?.()
    const { dashboardOf, SHIPPED } = await import("../project/dashboard.js")
    const dashboard = serves ? await dashboardOf(project) : SHIPPED
    const { migrate } = await import("../database/migrate.js")
    const { boot } = await import("../server/boot.js")
    if (logsJson) (await import("../server/logs.js")).logAsJson()
    for (const line of (await migrate()).advice) console.warn(`Warning: ${line}`)
    // Medusa writes its countries, currencies and defaults without a lock.
    const marketplace = await withStartLock(() => boot(dashboard))
    try {
      return await work(marketplace)
    } finally {
      await marketplace.shutdown()
    }
  }, role)
}
