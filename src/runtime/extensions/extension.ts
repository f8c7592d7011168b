import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import type { Module } from "../../modules/module"
import { SetupError } from "../../platform/errors"

/** The core, a module, a plugin or the project: a built folder with Medusa's folders in it. */
export interface Extension extends Omit<Module, "uses"> {
  /** As a message names it. */
  name: string
  /** Its services' second argument. As in Medusa, what is no plugin gets the config. */
  options?: Record<string, unknown>
  /** Set for a plugin that the operator has added, and for the project. */
  isThirdParty?: boolean
  /** Which of the folders in its folder are its own, if not all. */
  takes?(folder: string): boolean
}

/** The scripts in one of its folders. As in Medusa, a name that starts with `_` is passed over. */
export function scriptsIn(
  { folder, takes }: Extension,
  name: string,
  { recursive = false } = {},
): string[] {
  const parent = path.join(folder, name)
  if (takes?.(name) === false || !fs.existsSync(parent)) return []
  return fs
    .readdirSync(parent, { recursive, encoding: "utf8" })
    .filter((file) => file.endsWith(".js") && !/(^|[/\\])_/.test(file))
    .sort()
    .map((file) => path.join(parent, file))
}

export const exportsOf = <T = Record<string, unknown>>(file: string): T =>
  createRequire(__filename)(file)

/** Medusa logs what fails to load, and carries on without it. Here it stops the start. */
export async function loading<T>(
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
