import { createRequire } from "node:module"
import type { Module } from "../../modules/module"

/**
 * A route of ours with the same path would pass by the middlewares and the plugins' routers that
 * Medusa puts before its own handler. So only that handler is replaced.
 */
export function replaceRouteHandlers(modules: Pick<Module, "routeHandlers">[]): void {
  const load = createRequire(__filename)
  for (const { routeHandlers = {} } of modules) {
    for (const [file, handler] of Object.entries(routeHandlers)) {
      load(`@medusajs/medusa/dist/api/routes/${file}`).default = handler
    }
  }
}
