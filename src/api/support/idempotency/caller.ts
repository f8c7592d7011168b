import type { Request } from "express"
import { sessionUserId, signedInCustomerId } from "../identity"
import { isStorefront } from "../request"
import { loggedInUser } from "../../middlewares/logged-in-user"

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const NIL_OR_MAX = /^([0-]+|[f-]+)$/i

/** Whose key it is. Undefined for a guest whose key another guest could guess. */
export function callerOf(req: Request, key: string): unknown[] | undefined {
  const user = loggedInUser(req)
  if (user) return ["user", user.id, user.store_id]
  const customerId = isStorefront(req) && signedInCustomerId(req)
  if (customerId) return ["customer", customerId]
  if (!UUID.test(key) || NIL_OR_MAX.test(key)) return undefined
  // A project's route may check credentials that the gate has not asked for.
  return ["guest", sessionUserId(req), req.get("authorization"), req.get("x-medusa-access-token")]
}
