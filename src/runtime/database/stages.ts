import path from "node:path"
import { getEnabledMigrations } from "@medusajs/medusa/dist/commands/utils/get-migrations"
import type { MigrationInterface } from "typeorm"
import { assemble } from "../extensions"
import { exportsOf, type Extension, loading, scriptsIn } from "../extensions/extension"
import { featureFlags } from "../feature-flags"

/** Migrations that run together, in the order of their numbers. */
export interface Stage {
  /** As a message names it. */
  owner: string
  migrations: MigrationInterface[]
}

export const nameOfMigration = (migration: MigrationInterface): string =>
  migration.name ?? migration.constructor.name

export const isOwn = (name: string): boolean => /\D17978112\d{5}$/.test(name)

/** Medusa goes on where it may not create `pg_trgm`, which inside a transaction takes a savepoint. */
function allowingFailure(migration: MigrationInterface): MigrationInterface {
  if (!nameOfMigration(migration).startsWith("productSearchGinIndexes")) return migration
  const up = migration.up.bind(migration)
  migration.up = async (runner) => {
    await runner.query("SAVEPOINT trigrams")
    await up(runner)
    await runner.query("RELEASE trigrams").catch(() => runner.query("ROLLBACK TO trigrams"))
  }
  return migration
}

function medusas(): MigrationInterface[] {
  const flags = featureFlags()
  const folder = path.dirname(require.resolve("@medusajs/medusa"))
  return getEnabledMigrations([path.join(folder, "migrations", "*.js")], (flag: string) =>
    flags.isFeatureEnabled(flag),
  ).map((Migration: new () => MigrationInterface) => allowingFailure(new Migration()))
}

/** TypeORM wants a time at the end of the class's name, or of a `name` that it has. */
const isMigration = (exported: unknown): exported is new () => MigrationInterface =>
  typeof exported === "function" &&
  (/\d{13}$/.test(exported.name) || Boolean(exported.prototype?.up))

async function migrationsOf(extension: Extension): Promise<MigrationInterface[]> {
  const found: MigrationInterface[] = []
  for (const file of scriptsIn(extension, "migrations")) {
    await loading(extension, file, () => {
      for (const exported of new Set(Object.values(exportsOf(file)))) {
        if (isMigration(exported)) found.push(new exported())
      }
    })
  }
  return found
}

/**
 * Medusa's and Markethall's, then each plugin's, then the project's. So whatever their numbers, the
 * later ones find the tables of the earlier.
 */
export async function migrationStages(): Promise<Stage[]> {
  const { project, extensions } = await assemble()
  const inPackage = await migrationsOf(extensions[0])
  const own = inPackage.filter((each) => isOwn(nameOfMigration(each)))
  const stages = [{ owner: "Markethall", migrations: [...medusas(), ...own] }]
  for (const extension of [...project.plugins, project.extension]) {
    stages.push({ owner: extension.name, migrations: await migrationsOf(extension) })
  }
  // Those that a clone has added.
  stages.at(-1)?.migrations.push(...inPackage.filter((each) => !own.includes(each)))
  return stages
}
