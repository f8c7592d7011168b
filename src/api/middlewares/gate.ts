import { type User, UserRoles } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request, RequestHandler } from "express"
import { actAs, type Actor, actorFor, isVisitor, VISITOR } from "../../access/actor"
import type { RoutePolicy } from "../../access/routes/policy"
import { forbidden, unauthorized } from "../../platform/errors"
import { signedInCustomerId } from "../support/identity"
import { routeOf } from "../support/request"
import { loggedInUser, requireUser } from "./logged-in-user"
import { dropIfEnded } from "./sign-ins"

function authorize(user: User, { access, whileSuspended }: RoutePolicy): void {
  if (user.store_id === null) return
  if (access === "super-admin") throw forbidden("Only the marketplace's super-admins can do this")
  if (access === "store-admin" && user.role !== UserRoles.ADMIN) {
    throw forbidden("Only your store's admin can do this")
  }
  if (user.store?.status === "suspended" && !whileSuspended) {
    throw forbidden("Your store is suspended: you can read, and ship or refund open orders")
  }
}

function admitUser(user: User | undefined, policy: RoutePolicy): Actor {
  if (!user) throw unauthorized("Unauthorized")
  authorize(user, policy)
  return actorFor(user)
}

async function admit(req: Request): Promise<Actor> {
  const { policy } = routeOf(req)
  if (policy.intent) req.scope.register({ intent: asValue(policy.intent) })
  if (policy.access === "customer" && !signedInCustomerId(req)) throw unauthorized("Unauthorized")
  return ["anyone", "customer"].includes(policy.access)
    ? VISITOR
    : admitUser(loggedInUser(req), policy)
}

/** The first wall. The rest of the request runs as whoever it lets in. */
export const gate: RequestHandler = (req, _res, next) => {
  admit(req).then((actor) => actAs(actor, () => next()), next)
}

/** For a route that the gate has left open, and that asks for a user itself: it is not declared for staff. */
export const lateGate: RequestHandler = (req, _res, next) => {
  const { policy } = routeOf(req)
  if (!isVisitor() || !policy.isForeign) return next()
  dropIfEnded(req, "user_id")
    .then(() => requireUser(req))
    .then((user) => admitUser(user, { ...policy, access: "super-admin" }))
    .then((actor) => actAs(actor, () => next()), next)
}
