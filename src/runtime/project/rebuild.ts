import fs from "node:fs"
import path from "node:path"
import { lock } from "proper-lockfile"

const FINGERPRINT_FILE = ".fingerprint"

/** Returns the fingerprint of the sources that a folder was built from, if it has been built. */
export function storedFingerprintOf(folder: string): string | undefined {
  const file = path.join(folder, FINGERPRINT_FILE)
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined
}

/**
 * Rebuilds a folder unless it was built from sources with this fingerprint. Processes that start
 * together take turns, and a failed build leaves the previous build in place.
 */
export async function rebuild(
  folder: string,
  fingerprint: string,
  make: (tempFolder: string) => Promise<void>,
): Promise<void> {
  if (storedFingerprintOf(folder) === fingerprint) return
  const tempFolder = `${folder}.new`
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const release = await lock(folder, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 1200, factor: 1, minTimeout: 500 },
  })
  try {
    if (storedFingerprintOf(folder) === fingerprint) return
    fs.rmSync(tempFolder, { recursive: true, force: true })
    fs.mkdirSync(tempFolder)
    await make(tempFolder)
    fs.writeFileSync(path.join(tempFolder, FINGERPRINT_FILE), fingerprint)
    fs.rmSync(folder, { recursive: true, force: true })
    fs.renameSync(tempFolder, folder)
  } finally {
    fs.rmSync(tempFolder, { recursive: true, force: true })
    await release()
  }
}
