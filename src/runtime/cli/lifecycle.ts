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

// This file imports Medusa lazily, for two reasons. The import takes seconds, and an invalid
// setting should be reported at once. Also, Medusa reads the environment and the feature flags as
// it loads.

let onStop: (() => void) | undefined

/** Resolves at Ctrl-C. Until this function has been called, Ctrl-C ends the command at once. */
export const stopRequested = (): Promise<void> => new Promise((resolve) => (onStop = resolve))

/**
 * Runs work while the database is up. Releases the embedded database afterwards, even if the work
 * fails.
 */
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

/** Runs a start-up step under an advisory lock, so that only one process runs it at a time. */
export async function withStartLock<T>(work: () => Promise<T>): Promise<T> {
  const client = await connect(databaseUrl())
  try {
    await client.query("SELECT pg_advisory_lock(hashtext('markethall.start'))")
    return await work()
  } finally {
    await client.end()
  }
}

/** Runs work on a marketplace that is migrated and loaded, but is not listening. */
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
