import { randomBytes } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../errors"
import { settings } from "./settings"

export const dataPath = (...parts: string[]): string => path.join(settings().dataDir, ...parts)

export function ensureDataDir(): void {
  const { dataDir } = settings()
  try {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 })
    fs.accessSync(dataDir, fs.constants.W_OK)
  } catch {
    throw new SetupError(`Cannot write to ${dataDir}: set DATA_DIR to a folder of your own.`)
  }
}

export function readDataFile(name: string): string | undefined {
  const file = dataPath(name)
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8").trim() : undefined
}

/** Writes a file that only its owner can read, whole or not at all. */
export function writeDataFile(name: string, text: string): void {
  const draft = dataPath(`${name}.${process.pid}`)
  fs.writeFileSync(draft, `${text}\n`, { mode: 0o600 })
  fs.renameSync(draft, dataPath(name))
}

export const randomSecret = (bytes: number): string => randomBytes(bytes).toString("hex")

/** A random text that is made on first use and kept in DATA_DIR. */
export function keptSecret(name: string, bytes = 32): string {
  const kept = readDataFile(name)
  if (kept) return kept
  // Unlike a rename, a link fails if another process has been quicker.
  const draft = `${name}.${process.pid}.new`
  writeDataFile(draft, randomSecret(bytes))
  try {
    fs.linkSync(dataPath(draft), dataPath(name))
  } catch {
    if (!readDataFile(name)) fs.renameSync(dataPath(draft), dataPath(name))
  }
  fs.rmSync(dataPath(draft), { force: true })
  return keptSecret(name, bytes)
}

export const jwtSecret = (): string => settings().jwtSecret ?? keptSecret("jwt-secret")

export const cookieSecret = (): string => settings().cookieSecret ?? keptSecret("cookie-secret")

export function databaseUrl(): string {
  const url = settings().databaseUrl ?? readDataFile("database-url")
  if (!url) throw new SetupError("There is no database yet: run `markethall migrate` first.")
  return url
}
