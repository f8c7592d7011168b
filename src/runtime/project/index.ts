import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../../platform/errors"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { exportsOf, type Extension, withLoadErrors } from "../extensions/extension"
import { CLONE_PROJECT_FOLDERS, MANUAL_PROVIDERS } from "../extensions/built-in"
import { findPlugin, folderOfPlugin } from "../extensions/plugins"
import { compile } from "./compile"
import { type Config, configIn, type Plugin } from "./config"
import { CONFIG_FILE, findProject, FOLDERS, warnAboutIgnoredConfig } from "./find"
import { shareOwnPackages } from "./own-packages"
import { storedFingerprintOf } from "./rebuild"

/**
 * An adopter's folder. Without one, the project is the package itself, whose config a clone can
 * change.
 */
export interface Project {
  root: string
  plugins: Extension[]
  /** The project's own code and declarations. */
  extension: Extension
}

/**
 * These plugins are built in, and are skipped so that a plugin list copied from a Medusa project
 * still works.
 */
const BUILT_IN_PLUGINS = [...MANUAL_PROVIDERS, "@medusajs/admin"]

/**
 * Compiles a plugin that has only sources, in the same way as the project. A plugin with its own
 * build is left alone.
 */
async function buildPlugin(top: string): Promise<void> {
  const isBuilt = ["dist", ...FOLDERS].some((name) => fs.existsSync(path.join(top, name)))
  if (!isBuilt || storedFingerprintOf(path.join(top, "dist"))) await compile(top)
}

async function pluginsIn(root: string, listed: Plugin[]): Promise<Extension[]> {
  const plugins: Extension[] = []
  for (const entry of listed) {
    const { resolve: name, options = {} } = typeof entry === "string" ? { resolve: entry } : entry
    if (BUILT_IN_PLUGINS.includes(name)) continue
    if (name === "medusa-payment-stripe")
      throw new SetupError(`Stripe is built in: remove ${name}, and set STRIPE_API_KEY.`)
    if (plugins.some((each) => each.name === name))
      throw new SetupError(`The plugin ${name} is listed twice.`)
    await buildPlugin(folderOfPlugin(name, root))
    plugins.push({ ...findPlugin(name, root), options, isThirdParty: true })
  }
  return plugins
}

async function readConfig(root: string): Promise<Config | undefined> {
  const exported = await withLoadErrors({ name: "the project", folder: root }, CONFIG_FILE, () =>
    exportsOf(path.join(root, CONFIG_FILE)),
  )
  const config = configIn(exported)
  if (!config) warnAboutIgnoredConfig(path.join(root, CONFIG_FILE))
  return config
}

/** Builds the project if it is stale, and reads its config. Medusa must have been imported. */
export async function loadProject(root = findProject()): Promise<Project> {
  const isClone = root === PACKAGE_ROOT
  shareOwnPackages()
  if (!isClone) await compile(root)
  const config = await readConfig(root)
  if (!config && !isClone) return loadProject(PACKAGE_ROOT)

  const { plugins = [], ...declarations } = config ?? {}
  const extension: Extension = {
    ...declarations,
    name: "the project",
    folder: path.join(root, "dist"),
    isThirdParty: true,
    ...(isClone && { ownsFolder: (folder: string) => CLONE_PROJECT_FOLDERS.includes(folder) }),
  }
  return { root, plugins: await pluginsIn(root, plugins), extension }
}
