import type { Project } from "../project"
import type { Extension } from "./extension"

export interface Assembly {
  project: Project
  /** Everything that makes up this marketplace, in the order of loading. */
  extensions: Extension[]
}

let loaded: Promise<Assembly> | undefined

async function load(): Promise<Assembly> {
  // Medusa takes seconds to import, which a bad setting should not wait for.
  await import("../medusa.js")
  const { BUILT_IN } = await import("./list.js")
  const { declareAll } = await import("./declare.js")
  const project = await (await import("../project/index.js")).loadProject()
  const extensions = [...BUILT_IN, ...project.plugins, project.extension]
  declareAll(extensions)
  return { project, extensions }
}

/** Finds the project and its plugins, and puts everyone's declarations in force. */
export const assemble = (): Promise<Assembly> => (loaded ??= load())
