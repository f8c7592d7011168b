import path from "node:path"
import { getEnabledMigrations } from "@medusajs/medusa/dist/commands/utils/get-migrations"
import type { MigrationInterface } from "typeorm"
import { assemble } from "../extensions"
import { exportsOf, type Extension, withLoadErrors, scriptsIn } from "../extensions/extension"
import { featureFlags } from "../feature-flags"

/** The migrations of one owner, which run together in the order of their timestamps. */
export interface Stage {
  /** The owner's name in messages. */
  owner: string
  migrations: MigrationInterface[]
}

export const nameOfMigration = (migration: MigrationInterface): string =>
  migration.name ?? migration.constructor.name

/** Whether a migration is Markethall's, all of whose timestamps have the same prefix. */
export const isMarkethallMigration = (name: string): boolean => /\D17978112\d{5}$/.test(name)

/**
 * Medusa's migration continues if it may not create `pg_trgm`. Inside a transaction, that failure
 * needs a savepoint.
 */
function tolerateMissingTrigrams(migration: MigrationInterface): MigrationInterface {
  if (!nameOfMigration(migration).startsWith("productSearchGinIndexes")) return migration
  const up = migration.up.bind(migration)
  migration.up = async (runner) => {
    await runner.query("SAVEPOINT trigrams")
    await up(runner)
    await runner.query("RELEASE trigrams").catch(() => runner.query("ROLLBACK TO trigrams"))
  }
  return migration
}

function medusaMigrations(): MigrationInterface[] {
  const flags = featureFlags()
  const folder = path.dirname(require.resolve("@medusajs/medusa"))
  return getEnabledMigrations([path.join(folder, "migrations", "*.js")], (flag: string) =>
    flags.isFeatureEnabled(flag),
  ).map((Migration: new () => MigrationInterface) => tolerateMissingTrigrams(new Migration()))
}

/** TypeORM requires a timestamp at the end of the class's name, or of its `name` property. */
const isMigration = (exported: unknown): exported is new () => MigrationInterface =>
  typeof exported === "function" &&
  (/\d{13}$/.test(exported.name) || Boolean(exported.prototype?.up))

async function migrationsOf(extension: Extension): Promise<MigrationInterface[]> {
  const found: MigrationInterface[] = []
  for (const file of scriptsIn(extension, "migrations")) {
    await withLoadErrors(extension, file, () => {
      for (const exported of new Set(Object.values(exportsOf(file)))) {
        if (isMigration(exported)) found.push(new exported())
      }
    })
  }
  return found
}

/**
 * Returns the stages in order: Medusa's and Markethall's migrations, then each plugin's, then the
 * project's. So a later stage can rely on the tables of an earlier one, whatever the timestamps
 * are.
 */
export async function migrationStages(): Promise<Stage[]> {
  const { project, extensions } = await assemble()
  const inPackage = await migrationsOf(extensions[0])
  const own = inPackage.filter((each) => isMarkethallMigration(nameOfMigration(each)))
  const stages = [{ owner: "Markethall", migrations: [...medusaMigrations(), ...own] }]
  for (const extension of [...project.plugins, project.extension]) {
    stages.push({ owner: extension.name, migrations: await migrationsOf(extension) })
  }
  // The migrations that a clone of Markethall has added count as the project's.
  stages.at(-1)?.migrations.push(...inPackage.filter((each) => !own.includes(each)))
  return stages
}
