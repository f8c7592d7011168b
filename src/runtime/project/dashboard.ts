import { fork } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../../platform/errors"
import { filesIn, fingerprintOf } from "../../platform/files/folders"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { type Part, partsIn } from "../dashboard/parts"
import type { Additions } from "../dashboard/stage"
import type { Extension } from "../extensions/extension"
import type { Project } from "."
import { rebuild, storedFingerprintOf } from "./rebuild"

export const SHIPPED = path.join(PACKAGE_ROOT, "build")

/**
 * Returns the plugins' dashboard entry files. As in Medusa, a plugin's pages are left out unless
 * its options set `enableUI`.
 */
function entriesOf(plugins: Extension[]): string[] {
  return plugins
    .filter(({ options }) => options?.enableUI)
    .map(({ name, folder }) => {
      const entry = path.join(folder, "admin", "_virtual_entry.js")
      if (fs.existsSync(entry)) return entry
      throw new SetupError(`The plugin ${name} has enableUI, and no built pages or widgets.`)
    })
}

async function build(root: string, output: string, additions: Additions): Promise<void> {
  console.log("Building the dashboard, which takes about a minute...")
  const child = fork(require.resolve("../dashboard/build"), [output, JSON.stringify(additions)], {
    cwd: root,
    silent: true,
    execArgv: [],
  })
  let log = ""
  let faults = ""
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (part) => (log += part))
  child.on("message", (text) => (faults = String(text)))
  process.once("exit", () => child.kill())
  const [code] = await once(child, "close")
  if (code !== 0) throw new SetupError(`Cannot build the dashboard.\n${faults || log}`)
}

/**
 * Returns the project's `admin` folder. A clone has none, because its pages are already in its own
 * build.
 */
const adminOf = ({ root }: Project): string | undefined =>
  root === PACKAGE_ROOT ? undefined : path.join(root, "src", "admin")

export function partsOf(project: Project): Part[] {
  const admin = adminOf(project)
  return admin ? partsIn(admin) : []
}

/**
 * Returns the folder to serve: the dashboard that ships with the package, or a build that includes
 * the parts of the project and its plugins.
 */
export async function dashboardOf(project: Project): Promise<string> {
  const { root } = project
  const parts = partsOf(project)
  const plugins = entriesOf(project.plugins)
  const output =
    root === PACKAGE_ROOT ? path.join(root, ".cache", "build") : path.join(root, "build")
  if (!fs.existsSync(path.join(root, "src")) && storedFingerprintOf(output)) return output
  if (!parts.length && !plugins.length) return SHIPPED

  const admin = parts.length ? adminOf(project) : undefined
  const folders = [admin ?? [], plugins.map((entry) => path.dirname(entry))].flat()
  const fingerprint = fingerprintOf(root, folders.flatMap(filesIn)) + storedFingerprintOf(SHIPPED)
  await rebuild(output, fingerprint, (tempFolder) => build(root, tempFolder, { admin, plugins }))
  return output
}
