import Module from "node:module"

/** Each of these packages holds classes or metadata that a second copy would not share. */
const SINGLETON_PACKAGES =
  /^(markethall|@medusajs\/medusa|typeorm|class-validator|class-transformer)(\/|$)/

type Resolve = (request: string, parent: unknown, ...rest: unknown[]) => string

/**
 * Makes a project and its plugins use Markethall's copy of the packages above, whatever else npm
 * has installed. They also get Markethall's copy of any other package that they cannot resolve.
 */
export function shareOwnPackages(): void {
  const loader = Module as unknown as { _resolveFilename: Resolve }
  const resolve = loader._resolveFilename.bind(Module)
  loader._resolveFilename = (request, parent, ...rest) => {
    if (SINGLETON_PACKAGES.test(request)) return resolve(request, module, ...rest)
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
