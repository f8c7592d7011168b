import fs from "node:fs"
import path from "node:path"
import { filesIn } from "../../platform/files/folders"
import { PACKAGE_ROOT } from "../../platform/settings/paths"

export const CONFIG_FILE = "medusa-config.js"

/** The folders of a project's `src`, as in Medusa. */
export const FOLDERS = [
  "admin",
  "api",
  "jobs",
  "loaders",
  "migrations",
  "models",
  "repositories",
  "services",
  "strategies",
  "subscribers",
]

export const warnAboutIgnoredConfig = (file: string): void =>
  console.warn(
    `Warning: ${file} is passed over, and the src folder beside it, because it does not export require("markethall").defineConfig({ ... }).`,
  )

/**
 * Returns the working folder if it is a project, and otherwise the package's folder. The config
 * file is searched as text instead of being run, because it may need the project's build, and
 * another program's folder must not be built.
 */
export function findProject(): string {
  const root = process.cwd()
  const file = path.join(root, CONFIG_FILE)
  if (root === PACKAGE_ROOT) return root
  if (fs.existsSync(file)) {
    const text = fs.readFileSync(file, "utf8")
    if (text.includes("defineConfig") && text.includes("markethall")) return root
    warnAboutIgnoredConfig(file)
  } else if (FOLDERS.some((name) => filesIn(path.join(root, "src", name)).length)) {
    console.warn(
      `Warning: ${path.join(root, "src")} is passed over, because there is no ${CONFIG_FILE} beside it: run \`npx markethall init\`.`,
    )
  }
  return PACKAGE_ROOT
}
