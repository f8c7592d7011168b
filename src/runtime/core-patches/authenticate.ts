import { createRequire } from "node:module"
import type { RequestHandler } from "express"
import { gateUndeclaredRoute } from "../../api/middlewares/gate"
import { loggedInUser } from "../../api/middlewares/logged-in-user"

/**
 * Medusa's `authenticate()` treats every user as an administrator. On a route outside the gate, a
 * store's staff would pass it without being confined to their store. This patch applies the gate
 * first.
 */
export function gateAuthenticate(): void {
  const load = createRequire(__filename)
  const own = load("@medusajs/medusa/dist/api/middlewares/authenticate")
  const authenticate: RequestHandler = own.default()
  own.default = (): RequestHandler => (req, res, next) =>
    gateUndeclaredRoute(req, res, (error?: unknown) => {
      const user = loggedInUser(req)
      if (error) return next(error)
      if (!user || req.get("x-medusa-access-token")) return authenticate(req, res, next)
      // The gate has already checked the cookie or the bearer token, and Passport would take far
      // longer to check it again.
      Object.assign(req, { user: { userId: user.id } })
      next()
    })
  load("@medusajs/medusa/dist/api/middlewares").default.authenticate = own.default
}
