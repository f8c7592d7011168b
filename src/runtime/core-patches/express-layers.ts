import { type Express, Router } from "express"
import type { Route } from "../../access/routes"

export interface Layer {
  name: string
  handle: { stack?: Layer[] }
  regexp: RegExp & { fast_slash?: boolean }
  keys: { name: string }[]
  route?: { path: unknown; methods: Record<string, boolean> }
}

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"]

/** Express 4 has no public way to see or reorder an application's middleware. */
export const layersOf = (app: Express): Layer[] => app._router.stack

/**
 * Recovers the path at which a router is mounted. Express keeps only a regular expression for that
 * path.
 */
function mountOf({ regexp, keys }: Layer): string {
  const names = keys.map(({ name }) => `/:${name}`)
  if (regexp.fast_slash) return ""
  return regexp.source
    .replace(/^\^|\\\/\?\(\?=\\\/\|\$\)$/g, "")
    .replace(/\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)/g, () => names.shift() ?? "")
    .replaceAll("\\", "")
}

/** Lists the routes of a router or an application, including the routes of nested routers. */
export function routesIn(router: object, base = ""): Route[] {
  const layers: Layer[] = Object(router).stack ?? Object(router)._router?.stack ?? []
  return layers.flatMap((layer) => {
    if (!layer.route) return routesIn(layer.handle, base + mountOf(layer))
    const { path, methods } = layer.route
    const own = METHODS.filter((method) => methods._all || methods[method.toLowerCase()])
    return [path]
      .flat()
      .filter((each) => typeof each === "string")
      .flatMap((each) => own.map((method) => ({ method, path: (base + each).replace(/\/$/, "") })))
  })
}

/** Whether a middleware, or anything in a router other than an error handler, runs for this request. */
export function runsFor(middleware: object, { method, path }: Route): boolean {
  const layers: Layer[] | undefined = Object(middleware).stack ?? Object(middleware)._router?.stack
  const isErrorHandler = Object(middleware).length === 4
  if (!layers) return !isErrorHandler
  return layers.some(({ regexp, route, handle }) => {
    const [prefix] = regexp.fast_slash ? [""] : (path.match(regexp) ?? [])
    if (prefix === undefined) return false
    if (route) return Boolean(route.methods[method.toLowerCase()] || route.methods._all)
    const rest = `/${path.slice(prefix.length)}`.replace(/^\/\//, "/")
    return runsFor(handle, { method, path: rest })
  })
}

/** Whether a middleware is in a router, or in a nested router. */
export const includes = (router: object | undefined, middleware: object): boolean =>
  router === middleware ||
  Boolean(
    (router as Layer["handle"] | undefined)?.stack?.some(({ handle }) =>
      includes(handle, middleware),
    ),
  )

/**
 * Returns a router with the application's layers, from the layer that holds this middleware to the
 * last.
 */
export function routerFrom(app: Express, middleware: object): Router {
  const layers = layersOf(app)
  const first = layers.findIndex(({ handle }) => includes(handle, middleware))
  return Object.assign(Router(), { stack: layers.slice(first) })
}
