import type { Store, User } from "@medusajs/medusa"
import type { Request } from "express"
import { asAdminOf } from "../../access/actor"
import { refusal } from "../../access/refusals"
import { staffMaySignIn } from "../../access/store-status"
import { LIMITS } from "../../platform/settings/limits"
import type { StoreView } from "../../types/store"
import { sessionUserId } from "./identity"
import { routeOf, managerOf } from "./request"

// A store view lets a super-admin use the dashboard as one store's admin. The view is stored in the
// browser's session, so that the same person's API calls are not affected.
interface Session {
  store_view?: StoreView & { user_id?: string }
}

const sessionOf = (req: Request): Session => (req as { session?: Session }).session ?? {}

export function storeViewOf(req: Request): StoreView | null {
  const view = sessionOf(req).store_view
  if (!view || view.user_id !== sessionUserId(req)) return null
  return { store_id: view.store_id, expires_at: view.expires_at }
}

export function beginStoreView(req: Request, store: Store): void {
  const user_id = sessionUserId(req)
  if (!user_id) throw refusal("store_view_needs_cookie")
  if (store.is_default || !staffMaySignIn(store.status)) {
    throw refusal("store_has_no_staff", { store: store.name })
  }
  const expires_at = new Date(Date.now() + LIMITS.storeViewMinutes * 60_000).toISOString()
  sessionOf(req).store_view = { user_id, store_id: store.id, expires_at }
}

export function endStoreView(req: Request): void {
  delete sessionOf(req).store_view
}

/**
 * Returns the user that a request acts as. An expired view refuses requests until the super-admin
 * leaves it, so that a change meant for one store never runs with a super-admin's rights.
 */
export async function applyStoreView(req: Request, user: User): Promise<User> {
  const view = storeViewOf(req)
  const { inStoreView, method } = routeOf(req).policy
  if (!view || inStoreView === "as themselves") return user

  const store = await managerOf(req).findOneByOrFail<Store>("Store", { id: view.store_id })
  if (Date.parse(view.expires_at) <= Date.now() || !staffMaySignIn(store.status)) {
    throw refusal("store_view_ended", { store: store.name })
  }
  if (inStoreView === "read only" && method !== "GET") {
    throw refusal("store_view_change_forbidden")
  }
  return asAdminOf(user, store)
}
