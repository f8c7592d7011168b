import { UserRoles, type User } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request, RequestHandler } from "express"
import { VISITOR, actAs, actorFor, type Actor } from "../../access/actor"
import type { RoutePolicy } from "../../access/routes/policy"
import { forbidden, unauthorized } from "../../platform/errors"
import UserService from "../../services/user"
import { inBearerToken, sessionUserId } from "../support/identity"
import { resolve, routeOf, managerOf } from "../support/request"
import { applyStoreView } from "../support/store-view"
import { isFromForeignPage } from "./cors"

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

async function admit(req: Request): Promise<Actor> {
  const { policy } = routeOf(req)
  if (policy.intent) req.scope.register({ intent: asValue(policy.intent) })
  if (policy.access === "anyone") return VISITOR
  const user = await applyStoreView(req, await authenticate(req))
  authorize(user, policy)
  req.scope.register({ loggedInUser: asValue(user) })
  return actorFor(user)
}

/** The first wall. The rest of the request runs as whoever it lets in. */
export const gate: RequestHandler = (req, _res, next) => {
  admit(req).then((actor) => actAs(actor, () => next()), next)
}
