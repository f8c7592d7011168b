import { assemble } from "../../extensions"
import { withDatabase } from "../lifecycle"

export function migrateCommand({ revert }: { revert?: true | string }): Promise<void> {
  return withDatabase(async () => {
    const { extensions } = await assemble()
    for (const extension of extensions) extension.checkSettings?.()
    const { migrate, revertMigration } = await import("../../database/migrate.js")
    if (revert) {
      return console.log(`Reverted ${await revertMigration(revert === true ? undefined : revert)}.`)
    }
    const { count, advice } = await migrate({ withAdvice: true })
    console.log(count ? `Ran ${count} migrations.` : "The database is up to date.")
    for (const line of advice) console.log(`Warning: ${line}`)
  })
}
