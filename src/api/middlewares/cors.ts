import cors from "cors"
import type { Request, RequestHandler } from "express"
import { parseCorsOrigins } from "medusa-core-utils"
import { settings } from "../../platform/settings/settings"
import { isStorefront } from "../support/request"

const adminOrigins = parseCorsOrigins(settings().adminCors)
const forAdmin = cors({ origin: adminOrigins, credentials: true })
const forStore = cors({ origin: parseCorsOrigins(settings().storeCors), credentials: true })

/**
 * Applies CORS. Medusa's own CORS middleware runs too late for a preflight request or a guard's
 * refusal.
 */
export const allowOrigins: RequestHandler = (req, res, next) =>
  (isStorefront(req) ? forStore : forAdmin)(req, res, next)

/**
 * Whether a browser sent the request from an origin that may not act as the dashboard. This is the
 * CSRF check.
 */
export function isFromUntrustedOrigin({ headers: { origin, host } }: Request): boolean {
  if (!origin) return false
  if (URL.canParse(origin) && new URL(origin).host === host) return false
  return ![new URL(settings().publicUrl).origin, ...adminOrigins].some((allowed) =>
    typeof allowed === "string" ? allowed === origin : allowed.test(origin),
  )
}
