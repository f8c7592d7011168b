import type { Request, RequestHandler } from "express"
import onHeaders from "on-headers"
import { hasCredentials, NO_STORE } from "../../api/support/caching"
import { matchedRouteOf } from "../../api/support/request"

/** The routes below `/store` that are the same for every visitor. */
const CATALOGUE = new Set(
  `collections custom-fields features marketplace product-categories product-tags product-types
  products regions return-reasons reviews search stores variants`.split(/\s+/),
)

function isPublic(req: Request): boolean {
  const policy = matchedRouteOf(req)?.policy
  if (policy?.method !== "GET" || policy.isThirdParty || hasCredentials(req)) return false
  const [, area, resource] = policy.path.split("/")
  const isCatalogue = CATALOGUE.has(resource) || policy.path === "/store/shipping-options"
  return area === "store" && isCatalogue && !req.query.cart_id
}

/**
 * Forbids caching an answer, unless its route sets `Cache-Control` or the answer is part of the
 * public catalogue.
 */
export const privateByDefault: RequestHandler = (req, res, next) => {
  onHeaders(res, () => {
    if (res.hasHeader("Cache-Control") || (res.statusCode < 400 && isPublic(req))) return
    res.setHeader("Cache-Control", NO_STORE)
  })
  next()
}
