import { extensions } from "../../extensions"
import { withDatabase } from "../lifecycle"

export function migrateCommand({ revert }: { revert?: boolean }): Promise<void> {
  return withDatabase(async () => {
    await extensions()
    const { migrate, revertLastMigration } = await import("../../database/migrate.js")
    if (revert) return console.log(`Reverted ${await revertLastMigration()}.`)
    const { count, advice } = await migrate({ withAdvice: true })
    console.log(count ? `Ran ${count} migrations.` : "The database is up to date.")
    for (const line of advice) console.log(`Warning: ${line}`)
  })
}
