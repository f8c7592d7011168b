import type { Project } from "../project"
import type { Extension } from "./extension"

export interface Assembly {
  project: Project
  /** Every extension of this marketplace, in the order of loading. */
  extensions: Extension[]
}

let loaded: Promise<Assembly> | undefined

async function load(): Promise<Assembly> {
  // Medusa is imported lazily, because that takes seconds and an invalid setting should be reported
  // at once.
  await import("../medusa.js")
  await import("../react.js")
  const { BUILT_IN } = await import("./built-in.js")
  const { declareAll } = await import("./declare.js")
  const project = await (await import("../project/index.js")).loadProject()
  const extensions = [...BUILT_IN, ...project.plugins, project.extension]
  declareAll(extensions)
  return { project, extensions }
}

/**
 * Loads the project and its plugins, and registers the declarations of every extension. The work is
 * done only once.
 */
export const assemble = (): Promise<Assembly> => (loaded ??= load())
