import type { User } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request } from "express"
import { refusal } from "../../access/refusals"
import type UserService from "../../services/user"
import { ACTOR_HEADER, actorMarker } from "../../types/page-actor"
import { inBearerToken, sessionUserId } from "../support/identity"
import { managerOf, routeOf, step } from "../support/request"
import { applyStoreView, storeViewOf } from "../support/store-view"
import { isFromUntrustedOrigin } from "./cors"

const users = new WeakMap<Request, User>()

/**
 * Returns the signed-in user, even if a later middleware has registered another user in the
 * container.
 */
export const loggedInUser = (req: Request): User | undefined => users.get(req)

async function apiTokenUserId(req: Request): Promise<string | undefined> {
  const api_token = req.headers["x-medusa-access-token"]
  if (!api_token || typeof api_token !== "string") return undefined
  const owners = await managerOf(req).find<User>("User", { where: { api_token }, take: 2 })
  return owners.length === 1 ? owners[0].id : undefined
}

/**
 * Tries the cookie, then the bearer token, then the API token. That is Medusa's order, so Medusa's
 * routes see the same user.
 */
async function authenticate(req: Request): Promise<User> {
  const cookieUserId = sessionUserId(req)
  if (cookieUserId && !["GET", "HEAD"].includes(req.method) && isFromUntrustedOrigin(req)) {
    throw refusal("origin_not_allowed")
  }
  const id = cookieUserId || inBearerToken(req, "user_id") || (await apiTokenUserId(req))
  // A child scope is used because the request's scope would cache this service, and its
  // dependencies, without a user.
  const userService = req.scope.createScope().resolve<UserService>("userService")
  const user = typeof id === "string" && (await userService.findSignedIn(id))
  if (!user) throw refusal("sign_in_required")
  return user
}

/**
 * The tabs of a browser share one session, so a page can outlive the user or the view as a store
 * that it was opened as. A request without the header is not checked.
 */
function assertSameActor(req: Request, user: User): void {
  const marker = req.get(ACTOR_HEADER)
  if (marker && marker !== actorMarker(user.id, storeViewOf(req)?.store_id))
    throw refusal("page_actor_changed")
}

/** Authenticates a request and registers its user. Refuses a request that has no user. */
export async function requireUser(req: Request): Promise<User> {
  const signedIn = await authenticate(req)
  assertSameActor(req, signedIn)
  const user = await applyStoreView(req, signedIn)
  req.scope.register({ loggedInUser: asValue(user) })
  users.set(req, user)
  return user
}

/**
 * Registers `loggedInUser` in the request's container, where a project's scoped services find it.
 * Markethall's own services read the actor from `access/actor` instead, which the gate sets to the
 * same user. Unlike a request's container, the actor also reaches Medusa's singletons and the
 * database connection.
 */
export const registerLoggedInUser = step(async (req) => {
  const { access } = routeOf(req).policy
  if (access !== "anyone" && access !== "customer") await requireUser(req)
})
