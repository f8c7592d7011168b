import { invalid } from "../../platform/errors"
import { CATALOGUE_ROUTES } from "./catalogue"
import { MARKETPLACE_ROUTES } from "./marketplace"
import { MONEY_ROUTES } from "./money"
import { ORDER_ROUTES } from "./orders"
import type { RoutePolicy } from "./policy"
import { REFERENCE_ROUTES } from "./reference"
import { STOREFRONT_ROUTES } from "./storefront"
import { TEAM_ROUTES } from "./team"

export const ADMIN_ROUTES: RoutePolicy[] = [
  ...TEAM_ROUTES,
  ...CATALOGUE_ROUTES,
  ...ORDER_ROUTES,
  ...MONEY_ROUTES,
  ...REFERENCE_ROUTES,
  ...MARKETPLACE_ROUTES,
]

export interface RouteMatch {
  policy: RoutePolicy
  params: Record<string, string>
  /** False where the policy is the one for all routes that are in no table. */
  isListed: boolean
}

const isParameter = (segment: string): boolean => segment.startsWith(":")
const segmentsOf = (path: string): string[] => path.replace(/\/$/, "").split("/")

// Fewest parameters first, so that /products/types is not taken for /products/:id.
const PATTERNS = [...ADMIN_ROUTES, ...STOREFRONT_ROUTES]
  .map((policy) => ({ policy, pattern: segmentsOf(policy.path) }))
  .sort((a, b) => a.pattern.filter(isParameter).length - b.pattern.filter(isParameter).length)

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    throw invalid("The path has a broken %-escape")
  }
}

/** Matches as Express does: in any case, with or without a last slash, and HEAD as GET. */
export function matchRoute(requestMethod: string, path: string): RouteMatch {
  const method = requestMethod === "HEAD" ? "GET" : requestMethod
  const segments = segmentsOf(path)
  const decoded = segments.map(decode)
  const found = PATTERNS.find(
    ({ policy, pattern }) =>
      policy.method === method &&
      pattern.length === segments.length &&
      pattern.every((part, i) => isParameter(part) || part === segments[i].toLowerCase()),
  )
  if (found) {
    const pairs = found.pattern.map((part, i) => [part, decoded[i]])
    return {
      policy: found.policy,
      isListed: true,
      params: Object.fromEntries(pairs.filter(([part]) => isParameter(part))),
    }
  }

  const isAdmin = segments[1]?.toLowerCase() !== "store"
  const access = isAdmin ? "super-admin" : "anyone"
  const audited = isAdmin && method !== "GET"
  return {
    policy: { method, path, access, audited, whileSuspended: false },
    params: {},
    isListed: false,
  }
}
