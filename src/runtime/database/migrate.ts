import type { Client } from "pg"
import { DataSource, MigrationExecutor, type MigrationInterface, type QueryRunner } from "typeorm"
import {
  installRowSecurity,
  isRowSecurityInPlace,
  removeRowSecurity,
} from "../../access/row-security"
import type { RunSql } from "../../access/staff-role"
import { SetupError } from "../../platform/errors"
import { databaseUrl } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import { adviceOn } from "./advice"
import { isMarkethallMigration, migrationStages, nameOfMigration, type Stage } from "./stages"

const DEADLOCK_DETECTED = "40P01"

/** A migration locks every table in turn, and so can deadlock with a request of a running server. */
const RETRIES_AFTER_DEADLOCK = 5

/** Changes the schema in one transaction, and in one process at a time. `retries` counts for deadlocks only. */
async function changeSchema<T>(
  work: (runner: QueryRunner, run: RunSql) => Promise<T>,
  retries = 0,
): Promise<T> {
  const source = new DataSource({ type: "postgres", url: databaseUrl() })
  await source.initialize()
  try {
    return await source.transaction(async (manager) => {
      await manager.query("SELECT pg_advisory_xact_lock(hashtext('markethall.migrate'))")
      return work(manager.queryRunner as QueryRunner, (sql) => manager.query(sql))
    })
  } catch (error) {
    if (error instanceof SetupError) throw error
    if (retries && Object(error).code === DEADLOCK_DETECTED)
      return await changeSchema(work, retries - 1)
    throw new SetupError(`Migrating failed, and changed nothing: ${(error as Error).message}.`)
  } finally {
    await source.destroy()
  }
}

const executorOf = (
  runner: QueryRunner,
  migrations: MigrationInterface[] = [],
): MigrationExecutor =>
  new MigrationExecutor(Object.assign(runner.connection, { migrations }), runner)

/** Returns the names of the migrations that have run, the latest first. */
const executedIn = async (runner: QueryRunner): Promise<string[]> =>
  (await executorOf(runner).getExecutedMigrations()).map(({ name }) => name)

const namesIn = ({ migrations }: Stage): string[] => migrations.map(nameOfMigration)

/**
 * Brings the tables and the row-level security policies up to date, and returns how many migrations
 * ran. Computing the advice reads whole tables, so it happens only after a migration or with
 * `withAdvice`.
 */
export async function migrate({ withAdvice = false } = {}): Promise<{
  count: number
  advice: string[]
}> {
  const stages = await migrationStages()
  return changeSchema(async (runner, run) => {
    const executed = await executedIn(runner)
    const count = stages.flatMap(namesIn).filter((name) => !executed.includes(name)).length
    if (count || !(await isRowSecurityInPlace(run))) {
      await removeRowSecurity(run)
      for (const { migrations } of stages)
        await executorOf(runner, migrations).executePendingMigrations()
      if (!executed.length && settings().production)
        await run("UPDATE installation SET made_in_production = true")
      await installRowSecurity(run)
    }
    return { count, advice: withAdvice || count ? await adviceOn(run) : [] }
  }, RETRIES_AFTER_DEADLOCK)
}

/** Runs the named migrations in an empty database, and calls `fill` in the same transaction. */
export async function rebuildFrom<T>(
  names: string[],
  fill: (client: Client) => Promise<T>,
): Promise<T> {
  const stages = await migrationStages()
  const known = stages.flatMap(namesIn)
  if (names.some((name) => isMarkethallMigration(name) && !known.includes(name))) {
    throw new SetupError(
      "This backup is from a later version of Markethall: install that one first.",
    )
  }
  return changeSchema(async (runner, run) => {
    if ((await run("SELECT 1 FROM pg_tables WHERE schemaname = 'public'")).length) {
      throw new SetupError(
        "The database is not empty: restore with a new DATA_DIR, or an empty database in DATABASE_URL.",
      )
    }
    for (const { migrations } of stages) {
      const made = migrations.filter((each) => names.includes(nameOfMigration(each)))
      await executorOf(runner, made).executePendingMigrations()
    }
    return fill(await runner.connect())
  })
}

/**
 * Chooses the migration to undo. By default that is the latest, if it is Markethall's. A plugin's
 * or a project's migration has to be named.
 */
function chooseToRevert(stages: Stage[], executed: string[], wanted?: string): MigrationInterface {
  const name = wanted ?? executed[0]
  const stage = stages.find((each) => namesIn(each).includes(name))
  if (wanted && !(stage && executed.includes(name))) {
    throw new SetupError(`No migration named ${name} is installed and has run.`)
  }
  if (!stage || (stage === stages[0] && !isMarkethallMigration(name))) {
    const which = wanted ?? "The latest migration"
    throw new SetupError(`${which} is not one of Markethall's: nothing to revert.`)
  }
  if (!wanted && stage !== stages[0]) {
    throw new SetupError(
      `The latest migration is not one of Markethall's: ${name} belongs to ${stage.owner}, and undoing it may drop its tables. To undo it, run \`markethall migrate --revert ${name}\`.`,
    )
  }
  const latest = executed.find((each) => namesIn(stage).includes(each))
  if (latest !== name) throw new SetupError(`${latest} ran after ${name}: revert that one first.`)
  return stage.migrations[namesIn(stage).indexOf(name)]
}

/**
 * Undoes one migration, and returns its name. Row-level security stays off until the next
 * `migrate`.
 */
export async function revertMigration(wanted?: string): Promise<string> {
  const stages = await migrationStages()
  return changeSchema(async (runner, run) => {
    const migration = chooseToRevert(stages, await executedIn(runner), wanted)
    await removeRowSecurity(run)
    await migration.down(runner)
    await runner.query("DELETE FROM migrations WHERE name = $1", [nameOfMigration(migration)])
    return nameOfMigration(migration)
  })
}
