import { type User, UserRoles } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request, RequestHandler } from "express"
import { actAs, type Actor, actorFor, isVisitor, VISITOR } from "../../access/actor"
import type { RoutePolicy } from "../../access/routes/policy"
import { forbidden, unauthorized } from "../../platform/errors"
import UserService from "../../services/user"
import { inBearerToken, sessionUserId, signedInCustomerId } from "../support/identity"
import { managerOf, registerLoggedInUser, resolve, routeOf } from "../support/request"
import { applyStoreView } from "../support/store-view"
import { isFromForeignPage } from "./cors"
import { dropIfEnded } from "./sign-ins"

async function apiTokenUserId(req: Request): Promise<string | undefined> {
  const api_token = req.headers["x-medusa-access-token"]
  if (!api_token || typeof api_token !== "string") return undefined
  const owners = await managerOf(req).find<User>("User", { where: { api_token }, take: 2 })
  return owners.length === 1 ? owners[0].id : undefined
}

/** Cookie, then bearer, then API token: Medusa's order, so that its routes see the same user. */
async function authenticate(req: Request): Promise<User> {
  const cookieUserId = sessionUserId(req)
  if (cookieUserId && !["GET", "HEAD"].includes(req.method) && isFromForeignPage(req)) {
    throw forbidden("This origin is not in ADMIN_CORS")
  }
  const id = cookieUserId || inBearerToken(req, "user_id") || (await apiTokenUserId(req))
  const user = typeof id === "string" && (await resolve(req, UserService).findSignedIn(id))
  if (!user) throw unauthorized("Unauthorized")
  return user
}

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

async function admitUser(req: Request, policy: RoutePolicy): Promise<Actor> {
  const user = await applyStoreView(req, await authenticate(req))
  authorize(user, policy)
  registerLoggedInUser(req, user)
  return actorFor(user)
}

async function admit(req: Request): Promise<Actor> {
  const { policy } = routeOf(req)
  if (policy.intent) req.scope.register({ intent: asValue(policy.intent) })
  if (policy.access === "customer" && !signedInCustomerId(req)) throw unauthorized("Unauthorized")
  return ["anyone", "customer"].includes(policy.access) ? VISITOR : admitUser(req, policy)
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
    .then(() => admitUser(req, { ...policy, access: "super-admin" }))
    .then((actor) => actAs(actor, () => next()), next)
}
