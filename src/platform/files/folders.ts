import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"

/**
 * Lists every file below a folder, in sorted order. Returns an empty list if the folder does not
 * exist.
 */
export function filesIn(folder: string): string[] {
  if (!fs.existsSync(folder)) return []
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort()
}

/**
 * Hashes the files' contents and their paths relative to `root`, so that moving `root` does not
 * change the hash.
 */
export function fingerprintOf(root: string, files: string[]): string {
  const hash = createHash("sha256")
  for (const file of files) hash.update(path.relative(root, file)).update(fs.readFileSync(file))
  return hash.digest("hex")
}
