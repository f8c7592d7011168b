import fs from "node:fs"
import path from "node:path"
import { lock } from "proper-lockfile"

const STAMP = ".fingerprint"

export function stampOf(folder: string): string | undefined {
  const file = path.join(folder, STAMP)
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined
}

/**
 * Makes a folder anew unless it was made from sources with this fingerprint. Processes that start
 * together take turns, and a build that fails leaves the last one in place.
 */
export async function rebuild(
  folder: string,
  fingerprint: string,
  make: (draft: string) => Promise<void>,
): Promise<void> {
  if (stampOf(folder) === fingerprint) return
  const draft = `${folder}.new`
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const release = await lock(folder, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 1200, factor: 1, minTimeout: 500 },
  })
  try {
    if (stampOf(folder) === fingerprint) return
    fs.rmSync(draft, { recursive: true, force: true })
    fs.mkdirSync(draft)
    await make(draft)
    fs.writeFileSync(path.join(draft, STAMP), fingerprint)
    fs.rmSync(folder, { recursive: true, force: true })
    fs.renameSync(draft, folder)
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
    await release()
  }
}
