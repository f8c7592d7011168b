import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../../../platform/errors"
import { assemble } from "../../extensions"
import { withDatabase } from "../lifecycle"

const today = (): string => new Date().toISOString().slice(0, 19).replaceAll(":", "-")

export function backupCommand(name = `markethall-${today()}.tar.gz`): Promise<void> {
  const file = path.resolve(name)
  return withDatabase(async () => {
    const { backUp } = await import("../../backup/archive.js")
    console.log(`Backed up the database and ${await backUp(file)} files to ${file}`)
  })
}

export async function restoreCommand(name: string): Promise<void> {
  const file = path.resolve(name)
  if (!fs.existsSync(file)) throw new SetupError(`There is no file ${file}.`)
  return withDatabase(async () => {
    await assemble()
    const { restore } = await import("../../backup/archive.js")
    const added = await restore(file)
    if (added.length) {
      console.log(
        `Warning: no migration makes ${added.join(", ")}. Their rows are back, without keys, indexes or defaults.`,
      )
    }
    console.log(
      "Restored. Money that moved after the backup is not in it: run `markethall reconcile` before the next payout.",
    )
  })
}
