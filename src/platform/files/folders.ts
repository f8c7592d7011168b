import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"

/** Every file below a folder, in a fixed order. None if the folder is not there. */
export function filesIn(folder: string): string[] {
  if (!fs.existsSync(folder)) return []
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort()
}

/** Changes with the files' names and contents, and not with where `root` is. */
export function fingerprintOf(root: string, files: string[]): string {
  const hash = createHash("sha256")
  for (const file of files) hash.update(path.relative(root, file)).update(fs.readFileSync(file))
  return hash.digest("hex")
}
