import fs from "node:fs"
import path from "node:path"
import { pipeline } from "node:stream/promises"
import * as tar from "tar"
import { connect } from "../../platform/database/connect"
import { SetupError } from "../../platform/errors"
import { storage } from "../../platform/files/current"
import { diskStorage } from "../../platform/files/disk"
import { parseKey } from "../../platform/files/keys"
import type { Storage } from "../../platform/files/storage"
import { databaseUrl, dataPath } from "../../platform/settings/data-dir"
import { migrate, rebuildFrom } from "../database/migrate"
import { dumpTables, loadTables, type Contents } from "./tables"

/** The files in DATA_DIR that a backup needs in addition to the database and the uploads. */
const DATA_FILES = [
  "jwt-secret",
  "cookie-secret",
  "custom-fields.json",
  "public-url",
  "demo-password",
]

async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(dataPath("backup-"))
  try {
    return await work(folder)
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

async function copyFiles(from: Storage, to: Storage): Promise<number> {
  let count = 0
  for await (const key of from.keys()) {
    if (!parseKey(key) || !(await from.stat(key))) continue
    await to.write(key, await from.read(key))
    count++
  }
  return count
}

function copyDataFiles(from: string, to: string): void {
  for (const name of DATA_FILES.filter((each) => fs.existsSync(path.join(from, each)))) {
    fs.copyFileSync(path.join(from, name), path.join(to, name))
  }
}

/**
 * Writes a backup archive, and returns how many uploads it holds. The database is dumped first, so
 * that it refers to no upload that the archive lacks.
 */
export function backUp(file: string): Promise<number> {
  return inScratchFolder(async (folder) => {
    const client = await connect(databaseUrl())
    try {
      const [{ found }] = (await client.query("SELECT to_regclass('catalogue_change') AS found"))
        .rows
      if (!found) throw new SetupError("This database holds no marketplace to back up.")
      fs.mkdirSync(path.join(folder, "tables"))
      const contents = await dumpTables(client, path.join(folder, "tables"))
      fs.writeFileSync(path.join(folder, "contents.json"), JSON.stringify(contents))
    } finally {
      await client.end()
    }
    const count = await copyFiles(storage(), diskStorage(path.join(folder, "files")))
    copyDataFiles(dataPath(), folder)

    const tempFile = `${file}.${process.pid}`
    const archive = tar.create({ gzip: true, portable: true, cwd: folder }, fs.readdirSync(folder))
    await pipeline(archive, fs.createWriteStream(tempFile, { mode: 0o600 })).catch((error) => {
      fs.rmSync(tempFile, { force: true })
      throw new SetupError(`Cannot write ${file}: ${error.message}.`)
    })
    fs.renameSync(tempFile, file)
    return count
  })
}

/**
 * Restores a backup into an empty database, in one transaction. Returns the tables and columns that
 * no migration created.
 */
export function restore(file: string): Promise<string[]> {
  return inScratchFolder(async (folder) => {
    let contents: Contents
    try {
      await tar.extract({ file, cwd: folder, strict: true, preserveOwner: false })
      contents = JSON.parse(fs.readFileSync(path.join(folder, "contents.json"), "utf8"))
    } catch (error) {
      throw new SetupError(
        `${file} is not a whole backup of Markethall: ${(error as Error).message}.`,
      )
    }
    const added = await rebuildFrom(contents.migrations, async (client) => {
      const loaded = await loadTables(client, path.join(folder, "tables"), contents)
      await copyFiles(diskStorage(path.join(folder, "files")), storage())
      return loaded
    })
    copyDataFiles(folder, dataPath())
    await migrate()
    return added
  })
}
