import { customFields } from "../config/custom-fields"
import { databaseUrl, ensureDataDir } from "../config/data-dir"
import { exportMedusaEnvironment, settings } from "../config/settings"
import { disableTelemetry } from "../core-patches/telemetry"
import { assertDatabaseUsable } from "../database/connect"
import { SetupError } from "../errors"
import type { Marketplace } from "../server/boot"
import { holdEmbeddedDatabase } from "./postgres/embedded"

// Medusa is imported late in this file. It takes seconds, which a bad setting should not wait for,
// and it reads the environment and the feature flags as it loads.

let onStop: (() => void) | undefined

/** Resolves at Ctrl-C. Before anyone waits for that, Ctrl-C ends the command at once. */
export const stopRequested = (): Promise<void> => new Promise((resolve) => (onStop = resolve))

/** Runs work while the database is up, and stops the embedded one however the work ends. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  ensureDataDir()
  customFields()
  exportMedusaEnvironment()
  disableTelemetry()

  const holding = settings().databaseUrl ? undefined : holdEmbeddedDatabase()
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      process.on(signal, () => (onStop ? onStop() : reject(new SetupError("Stopped."))))
    }
  })
  interrupted.catch(() => undefined)
  const release = await holding
  try {
    if (!release) await assertDatabaseUsable(databaseUrl())
    return await Promise.race([work(), interrupted])
  } finally {
    await release?.()
  }
}

/** Runs work on a migrated and loaded marketplace that is not listening. */
export function withMarketplace<T>(work: (marketplace: Marketplace) => Promise<T>): Promise<T> {
  return withDatabase(async () => {
    // Medusa makes a folder for uploads wherever it starts.
    process.chdir(settings().dataDir)
    const { migrate } = await import("../database/migrate.js")
    await migrate()
    const { boot } = await import("../server/boot.js")
    const marketplace = await boot()
    try {
      return await work(marketplace)
    } finally {
      await marketplace.shutdown()
    }
  })
}
