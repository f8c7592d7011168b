import type { User } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Request } from "express"
import { refusal } from "../../access/refusals"
import type UserService from "../../services/user"
import { inBearerToken, sessionUserId } from "../support/identity"
import { managerOf, routeOf, step } from "../support/request"
import { applyStoreView } from "../support/store-view"
import { isFromForeignPage } from "./cors"

const users = new WeakMap<Request, User>()

/** The user who has signed in, even if a later middleware has put another in the container. */
export const loggedInUser = (req: Request): User | undefined => users.get(req)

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
    throw refusal("origin_not_allowed")
  }
  const id = cookieUserId || inBearerToken(req, "user_id") || (await apiTokenUserId(req))
  // The request's own scope would keep this instance, and the services that it uses, without a user.
  const userService = req.scope.createScope().resolve<UserService>("userService")
  const user = typeof id === "string" && (await userService.findSignedIn(id))
  if (!user) throw refusal("sign_in_required")
  return user
}

/** Refuses a request that has no user. */
export async function requireUser(req: Request): Promise<User> {
  const user = await applyStoreView(req, await authenticate(req))
  req.scope.register({ loggedInUser: asValue(user) })
  users.set(req, user)
  return user
}

/**
 * Registers `loggedInUser` in the request's container, where a project's scoped services find it.
 * Markethall's own services ask `access/actor` instead, which the gate sets to the same user. That
 * also reaches Medusa's singletons and the database connection, which no request's container does.
 */
export const registerLoggedInUser = step(async (req) => {
  const { access } = routeOf(req).policy
  if (access !== "anyone" && access !== "customer") await requireUser(req)
})
