import type { Extension } from "./extension"

let loaded: Promise<Extension[]> | undefined

async function load(): Promise<Extension[]> {
  // Medusa takes seconds to import, which a bad setting should not wait for.
  await import("../medusa.js")
  const { BUILT_IN } = await import("./list.js")
  const { declareAll } = await import("./declare.js")
  declareAll(BUILT_IN)
  return BUILT_IN
}

/** Everything that makes up this marketplace, in the order of loading, with its declarations in force. */
export const extensions = (): Promise<Extension[]> => (loaded ??= load())
