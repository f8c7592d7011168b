import { createRequire } from "node:module"
import type { Module } from "../../modules/module"

/**
 * Replaces the handlers of some of Medusa's routes. A separate route with the same path would
 * bypass the middlewares and the plugins' routers that Medusa puts before its own handler.
 */
export function replaceRouteHandlers(modules: Pick<Module, "routeHandlers">[]): void {
  const load = createRequire(__filename)
  for (const { routeHandlers = {} } of modules) {
    for (const [file, handler] of Object.entries(routeHandlers)) {
      load(`@medusajs/medusa/dist/api/routes/${file}`).default = handler
    }
  }
}
