import path from "node:path"
import { getEnabledMigrations } from "@medusajs/medusa/dist/commands/utils/get-migrations"
import type { Client } from "pg"
import { DataSource, MigrationExecutor, type QueryRunner } from "typeorm"
import {
  installRowSecurity,
  isRowSecurityInPlace,
  removeRowSecurity,
} from "../../access/row-security"
import type { RunSql } from "../../access/staff-role"
import { SetupError } from "../../platform/errors"
import { databaseUrl } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import { featureFlags } from "../feature-flags"
import { adviceOn } from "./advice"

type MigrationClass = new () => object

const CORE = path.dirname(require.resolve("@medusajs/medusa"))
const OWN = path.join(__dirname, "..", "..")

function migrationsIn(folder: string): MigrationClass[] {
  const flags = featureFlags()
  return getEnabledMigrations([path.join(folder, "migrations", "*.js")], (flag: string) =>
    flags.isFeatureEnabled(flag),
  )
}

const allMigrations = (): MigrationClass[] => [...migrationsIn(CORE), ...migrationsIn(OWN)]

/** Changes the schema in one transaction, and in one process at a time. */
async function changeSchema<T>(
  work: (executor: MigrationExecutor, run: RunSql, runner: QueryRunner) => Promise<T>,
  migrations = allMigrations(),
): Promise<T> {
  const source = new DataSource({ type: "postgres", url: databaseUrl(), migrations })
  await source.initialize()
  try {
    return await source.transaction(async (manager) => {
      await manager.query("SELECT pg_advisory_xact_lock(hashtext('markethall.migrate'))")
      const runner = manager.queryRunner as QueryRunner
      return work(new MigrationExecutor(source, runner), (sql) => manager.query(sql), runner)
    })
  } catch (error) {
    if (error instanceof SetupError) throw error
    throw new SetupError(`Migrating failed, and changed nothing: ${(error as Error).message}.`)
  } finally {
    await source.destroy()
  }
}

/**
 * Brings the tables and the row-level policies up to date. Says how many migrations ran. The advice
 * reads whole tables, so it is given only after a migration, unless it is asked for.
 */
export function migrate({ withAdvice = false } = {}): Promise<{ count: number; advice: string[] }> {
  return changeSchema(async (executor, run) => {
    const pending = await executor.getPendingMigrations()
    if (pending.length || !(await isRowSecurityInPlace(run))) {
      const isNew = !(await executor.getExecutedMigrations()).length
      await removeRowSecurity(run)
      await executor.executePendingMigrations()
      if (isNew && settings().production)
        await run("UPDATE installation SET made_in_production = true")
      await installRowSecurity(run)
    }
    return {
      count: pending.length,
      advice: withAdvice || pending.length ? await adviceOn(run) : [],
    }
  })
}

/** In an empty database, makes the schema that these migrations made, and fills it in the same transaction. */
export function rebuildFrom<T>(names: string[], fill: (client: Client) => Promise<T>): Promise<T> {
  const nameOf = (Migration: MigrationClass): string =>
    Object(new Migration()).name ?? Migration.name
  const known = allMigrations().map(nameOf)
  if (names.some((name) => /\D17978112\d{5}$/.test(name) && !known.includes(name))) {
    throw new SetupError(
      "This backup is from a later version of Markethall: install that one first.",
    )
  }
  return changeSchema(
    async (executor, run, runner) => {
      if ((await run("SELECT 1 FROM pg_tables WHERE schemaname = 'public'")).length) {
        throw new SetupError(
          "The database is not empty: restore with a new DATA_DIR, or an empty database in DATABASE_URL.",
        )
      }
      await executor.executePendingMigrations()
      return fill(await runner.connect())
    },
    allMigrations().filter((Migration) => names.includes(nameOf(Migration))),
  )
}

/** Undoes Markethall's latest migration. The policies stay off until the next `migrate`. */
export function revertLastMigration(): Promise<string> {
  return changeSchema(async (executor, run) => {
    const [last] = await executor.getExecutedMigrations()
    if (!migrationsIn(OWN).some(({ name }) => name === last?.name)) {
      throw new SetupError("The latest migration is not one of Markethall's: nothing to revert.")
    }
    await removeRowSecurity(run)
    await executor.undoLastMigration()
    return last.name
  })
}
