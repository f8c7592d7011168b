import type { Request } from "express"
import { routeOf } from "../request"

/** How a route takes a client's key, where that differs from all other routes. */
export type Treatment =
  /** The key is ignored: the route changes only the caller's session, or reads the key itself. */
  | "runs again"
  /** The route commits step by step, and a retry finishes what is left of the work. */
  | "resumes"
  /** The route resumes if its work calls `allowResuming`. */
  | "may resume"

const TREATMENTS: Record<string, Treatment | undefined> = {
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

export const treatmentOf = (req: Request): Treatment | undefined =>
  TREATMENTS[routeOf(req).policy.path]
