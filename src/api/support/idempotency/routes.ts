import type { Request } from "express"
import { routeOf } from "../request"

/** How a route handles a client's idempotency key, if the route differs from the default. */
export type KeyHandling =
  /**
   * The key is ignored, because the route changes only the caller's session or reads the key
   * itself.
   */
  | "runs again"
  /** The route commits step by step, and a retry finishes the remaining work. */
  | "resumes"
  /** The route resumes if its work calls `allowResuming`. */
  | "may resume"

const KEY_HANDLING: Record<string, KeyHandling | undefined> = {
  "/admin/auth": "runs again",
  "/admin/auth/token": "runs again",
  "/store/auth": "runs again",
  "/store/auth/token": "runs again",
  "/admin/store-view": "runs again",
  "/admin/stores/:id/view": "runs again",
  "/admin/ledger/adjustments": "runs again",
  "/store/carts/:id/complete": "resumes",
  "/store/carts/:id/complete-cart": "resumes",
  "/admin/payouts/run": "resumes",
  "/admin/payouts/:id/reverse": "resumes",
  "/admin/payout-account/onboarding-link": "resumes",
  "/admin/orders/:id/refund": "may resume",
  "/admin/payments/:id/refund": "may resume",
}

export const keyHandlingOf = (req: Request): KeyHandling | undefined =>
  KEY_HANDLING[routeOf(req).policy.path]
