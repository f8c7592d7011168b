import type { Request } from "express"
import { sessionUserId, signedInCustomerId } from "../identity"
import { isStorefront } from "../request"
import { loggedInUser } from "../../middlewares/logged-in-user"

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const NIL_OR_MAX = /^([0-]+|[f-]+)$/i

/**
 * Identifies the caller that an idempotency key belongs to. Returns undefined for a guest whose key
 * another guest could guess.
 */
export function callerOf(req: Request, key: string): unknown[] | undefined {
  const user = loggedInUser(req)
  if (user) return ["user", user.id, user.store_id]
  const customerId = isStorefront(req) && signedInCustomerId(req)
  if (customerId) return ["customer", customerId]
  if (!UUID.test(key) || NIL_OR_MAX.test(key)) return undefined
  // The guest's credentials are included, because a project's route may check credentials that the
  // gate does not.
  return ["guest", sessionUserId(req), req.get("authorization"), req.get("x-medusa-access-token")]
}
