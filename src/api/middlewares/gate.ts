import { type User, UserRoles } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request, RequestHandler } from "express"
import { actAs, type Actor, actorFor, isVisitor, VISITOR } from "../../access/actor"
import { refusal } from "../../access/refusals"
import type { RoutePolicy } from "../../access/routes/policy"
import { signedInCustomerId } from "../support/identity"
import { routeOf } from "../support/request"
import { loggedInUser, requireUser } from "./logged-in-user"
import { dropIfRevoked } from "./sign-ins"

function authorize(user: User, { access, whileSuspended }: RoutePolicy): void {
  if (user.store_id === null) return
  if (access === "super-admin") throw refusal("super_admin_required")
  if (access === "store-admin" && user.role !== UserRoles.ADMIN) {
    throw refusal("store_admin_required")
  }
  if (user.store?.status === "suspended" && !whileSuspended) {
    throw refusal("store_suspended")
  }
}

function admitUser(user: User | undefined, policy: RoutePolicy): Actor {
  if (!user) throw refusal("sign_in_required")
  authorize(user, policy)
  return actorFor(user)
}

async function admit(req: Request): Promise<Actor> {
  const { policy } = routeOf(req)
  if (policy.intent) req.scope.register({ intent: asValue(policy.intent) })
  if (policy.access === "customer" && !signedInCustomerId(req)) throw refusal("sign_in_required")
  return ["anyone", "customer"].includes(policy.access)
    ? VISITOR
    : admitUser(loggedInUser(req), policy)
}

/**
 * Authorizes a request against its route's policy. The rest of the request runs as the admitted
 * actor.
 */
export const gate: RequestHandler = (req, _res, next) => {
  admit(req).then((actor) => actAs(actor, () => next()), next)
}

/**
 * Authorizes a third-party route that the gate left open, and that calls Medusa's `authenticate()`
 * itself. The route is not declared for staff, so only super-admins pass.
 */
export const gateUndeclaredRoute: RequestHandler = (req, _res, next) => {
  const { policy } = routeOf(req)
  if (!isVisitor() || !policy.isThirdParty) return next()
  dropIfRevoked(req, "user_id")
    .then(() => requireUser(req))
    .then((user) => admitUser(user, { ...policy, access: "super-admin" }))
    .then((actor) => actAs(actor, () => next()), next)
}
