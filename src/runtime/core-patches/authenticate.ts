import { createRequire } from "node:module"
import type { RequestHandler } from "express"
import { lateGate } from "../../api/middlewares/gate"

/**
 * To Medusa's `authenticate()` every user is an administrator. On a route outside the gate, a store's
 * staff would pass it without being confined to their store.
 */
export function gateAuthenticate(): void {
  const load = createRequire(__filename)
  const own = load("@medusajs/medusa/dist/api/middlewares/authenticate")
  const authenticate: RequestHandler = own.default()
  own.default = (): RequestHandler => (req, res, next) =>
    lateGate(req, res, (error?: unknown) => (error ? next(error) : authenticate(req, res, next)))
  load("@medusajs/medusa/dist/api/middlewares").default.authenticate = own.default
}
