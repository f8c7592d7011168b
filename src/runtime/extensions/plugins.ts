import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { SetupError } from "../../platform/errors"
import type { Extension } from "./extension"

/**
 * Finds a plugin's folder as Medusa does: in the `plugins` folder, or else among the installed
 * packages.
 */
export function folderOfPlugin(name: string, root: string): string {
  const packages = createRequire(path.join(root, "package.json")).resolve.paths("markethall") ?? []
  const top = [path.join(root, "plugins"), ...(/^[./]/.test(name) ? [root] : packages)]
    .map((parent) => path.resolve(parent, name))
    .find((folder) => fs.existsSync(path.join(folder, "package.json")))
  if (!top)
    throw new SetupError(`The plugin ${name} is not installed: run \`npm install ${name}\`.`)
  return top
}

/**
 * Describes a plugin as an extension. The plugin's build is in `dist`, or else in its top folder.
 */
export function findPlugin(name: string, root: string): Extension {
  const top = folderOfPlugin(name, root)
  const built = path.join(top, "dist")
  return { name, options: {}, folder: fs.realpathSync(fs.existsSync(built) ? built : top) }
}
