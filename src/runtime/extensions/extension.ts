import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import type { Module } from "../../modules/module"
import { SetupError } from "../../platform/errors"

/**
 * The core, a module, a plugin or the project: a built folder that has Medusa's usual subfolders.
 */
export interface Extension extends Omit<Module, "uses"> {
  /** The extension's name in messages. */
  name: string
  /**
   * The second constructor argument of the extension's services. As in Medusa, an extension that is
   * not a plugin gets the config.
   */
  options?: Record<string, unknown>
  /** Set for a plugin that the operator has added, and for the project. */
  isThirdParty?: boolean
  /** Whether a subfolder belongs to this extension. By default, all of them do. */
  ownsFolder?(folder: string): boolean
}

/**
 * Lists the scripts in one of an extension's subfolders. As in Medusa, a name that starts with `_`
 * is skipped.
 */
export function scriptsIn(
  { folder, ownsFolder }: Extension,
  name: string,
  { recursive = false } = {},
): string[] {
  const parent = path.join(folder, name)
  if (ownsFolder?.(name) === false || !fs.existsSync(parent)) return []
  return fs
    .readdirSync(parent, { recursive, encoding: "utf8" })
    .filter((file) => file.endsWith(".js") && !/(^|[/\\])_/.test(file))
    .sort()
    .map((file) => path.join(parent, file))
}

export const exportsOf = <T = Record<string, unknown>>(file: string): T =>
  createRequire(__filename)(file)

/**
 * Runs work that loads a file, and turns a failure into a `SetupError` that names the file. Medusa
 * would only log the failure and continue.
 */
export async function withLoadErrors<T>(
  extension: Extension,
  file: string,
  work: () => T,
): Promise<Awaited<T>> {
  try {
    return await work()
  } catch (error) {
    const part = path
      .relative(extension.folder, path.resolve(extension.folder, file))
      .replace(/\.js$/, "")
    const { stack = String(error), message } = Object(error)
    const cause =
      error instanceof SetupError ? message : stack.split(/\n\s+at .*(?:node:|runtime)/)[0]
    throw new SetupError(`Cannot load ${part} of ${extension.name}. ${cause}`)
  }
}
