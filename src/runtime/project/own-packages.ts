import Module from "node:module"

/** Each keeps classes or metadata that a second copy would not share. */
const ONE_COPY = /^(markethall|@medusajs\/medusa|typeorm|class-validator|class-transformer)(\/|$)/

type Resolve = (request: string, parent: unknown, ...rest: unknown[]) => string

/**
 * A project and its plugins get our copy of the packages above, whatever else npm has installed, and
 * our copy of any other that they have none of.
 */
export function shareOwnPackages(): void {
  const loader = Module as unknown as { _resolveFilename: Resolve }
  const resolve = loader._resolveFilename.bind(Module)
  loader._resolveFilename = (request, parent, ...rest) => {
    if (ONE_COPY.test(request)) return resolve(request, module, ...rest)
    try {
      return resolve(request, parent, ...rest)
    } catch (error) {
      if (request.startsWith(".")) throw error
      try {
        return resolve(request, module, ...rest)
      } catch {
        throw error
      }
    }
  }
}
