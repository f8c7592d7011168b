import fs from "node:fs"
import path from "node:path"
import type { Module } from "../../modules/module"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { exportsOf } from "./extension"

const FOLDER = path.join(PACKAGE_ROOT, "dist", "modules")

const withDependencies = (module: Module): Module[] => [
  ...module.uses.flatMap(withDependencies),
  module,
]

/**
 * Returns each module's declaration, after the modules that it uses. Medusa must have been
 * imported.
 */
export function findModules(): Module[] {
  const found = fs
    .readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => path.join(FOLDER, name, "index.js"))
    .sort()
    .map((file) => exportsOf<{ default: Module }>(file).default)
  return [...new Set(found.flatMap(withDependencies))]
}
