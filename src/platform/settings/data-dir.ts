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

/** Atomically writes a file in DATA_DIR that only its owner can read. */
export function writeDataFile(name: string, text: string): void {
  const tempFile = dataPath(`${name}.${process.pid}`)
  fs.writeFileSync(tempFile, `${text}\n`, { mode: 0o600 })
  fs.renameSync(tempFile, dataPath(name))
}

export const randomSecret = (bytes: number): string => randomBytes(bytes).toString("hex")

/** Returns a random secret that is generated on first use and stored in DATA_DIR. */
export function persistentSecret(name: string, bytes = 32): string {
  const stored = readDataFile(name)
  if (stored) return stored
  // Unlike a rename, a hard link fails if another process has created the file first.
  const tempFile = `${name}.${process.pid}.new`
  writeDataFile(tempFile, randomSecret(bytes))
  try {
    fs.linkSync(dataPath(tempFile), dataPath(name))
  } catch {
    if (!readDataFile(name)) fs.renameSync(dataPath(tempFile), dataPath(name))
  }
  fs.rmSync(dataPath(tempFile), { force: true })
  return persistentSecret(name, bytes)
}

export const jwtSecret = (): string => settings().jwtSecret ?? persistentSecret("jwt-secret")

export const cookieSecret = (): string =>
  settings().cookieSecret ?? persistentSecret("cookie-secret")

export function databaseUrl(): string {
  const url = settings().databaseUrl ?? readDataFile("database-url")
  if (!url) throw new SetupError("There is no database yet: run `markethall migrate` first.")
  return url
}
