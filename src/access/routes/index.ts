import { LRUCache } from "lru-cache"
import { SetupError } from "../../platform/errors"
import { refusal } from "../refusals"
import { CATALOGUE_ROUTES } from "./catalogue"
import { MARKETPLACE_ROUTES } from "./marketplace"
import { ORDER_ROUTES } from "./orders"
import type { RoutePolicy } from "./policy"
import { REFERENCE_ROUTES } from "./reference"
import { STOREFRONT_ROUTES } from "./storefront"
import { TEAM_ROUTES } from "./team"

export type Route = Pick<RoutePolicy, "method" | "path">

export interface RouteMatch {
  policy: RoutePolicy
  params: Record<string, string>
  /** False if no declared route matches, in which case `policy` is the default policy. */
  isListed: boolean
}

const isParameter = (segment: string): boolean => segment.startsWith(":")
const segmentsOf = (path: string): string[] => path.replace(/\/$/, "").split("/")

/**
 * Routes with fewer parameters are matched first, so that /products/types is not taken for
 * /products/:id.
 */
const parameterRank = (pattern: string[]): number =>
  pattern.filter(isParameter).length + (pattern.includes("*") ? 100 : 0)

/** Normalizes a route so that case, parameter names and a trailing slash make no difference. */
const routeKeyOf = ({ method, path }: Route): string =>
  `${method} ${path.toLowerCase().replace(/:\w+/g, ":").replace(/\/$/, "")}`

const entries: { policy: RoutePolicy; pattern: string[]; routeKey: string }[] = []

/**
 * Caches the entries that can match a request, by the request's method and number of path segments.
 */
const candidates = new LRUCache<string, typeof entries>({ max: 100 })

export const routePolicies = (): RoutePolicy[] => entries.map(({ policy }) => policy)

function policyOf(route: Route): RoutePolicy | undefined {
  const wanted = routeKeyOf(route)
  return entries.find(({ routeKey }) => routeKey === wanted)?.policy
}

/**
 * Adds route policies. If a route already has a policy, only its `access` changes, and its id rules
 * stay.
 */
export function declareRoutes(policies: RoutePolicy[]): void {
  const known = new Map(entries.map(({ routeKey, policy }) => [routeKey, policy]))
  for (const policy of policies) {
    const earlier = known.get(routeKeyOf(policy))
    // Medusa would still authenticate staff, and they would then act without being confined to
    // their store.
    if (earlier && earlier.access !== "anyone" && policy.access === "anyone") {
      throw new SetupError(`${policy.method} ${policy.path} cannot be opened to anyone.`)
    }
    if (earlier) Object.assign(earlier, { access: policy.access, isRedeclared: true })
    else entries.push({ policy, pattern: segmentsOf(policy.path), routeKey: routeKeyOf(policy) })
  }
  entries.sort((a, b) => parameterRank(a.pattern) - parameterRank(b.pattern))
  candidates.clear()
}

declareRoutes([
  ...TEAM_ROUTES,
  ...CATALOGUE_ROUTES,
  ...ORDER_ROUTES,

  ...REFERENCE_ROUTES,
  ...MARKETPLACE_ROUTES,
  ...STOREFRONT_ROUTES,
])

/**
 * The policy of an undeclared route: super-admins only, except that `/store` routes are open, as in
 * Medusa.
 */
function defaultPolicy({ method, path }: Route): RoutePolicy {
  const isAdmin = segmentsOf(path)[1]?.toLowerCase() !== "store"
  const access = isAdmin ? "super-admin" : "anyone"
  return {
    method,
    path,
    access,
    audited: isAdmin && method !== "GET",
    whileSuspended: false,
    isThirdParty: true,
  }
}

function fits(pattern: string[], segments: string[]): boolean {
  const isOpenEnded = pattern.at(-1) === "*"
  return (
    (isOpenEnded ? pattern.length <= segments.length : pattern.length === segments.length) &&
    pattern.every(
      (part, i) =>
        isParameter(part) || part === "*" || part.toLowerCase() === segments[i].toLowerCase(),
    )
  )
}

export const isApiPath = (path: string): boolean => /^\/(admin|store)(\/|$)/i.test(path)

/**
 * Gives a route that was found in the router a policy of its own. Without one, the route could
 * match a policy with a parameter: `/admin/products/featured` would get the policy of
 * `/admin/products/:id`.
 */
export function adoptRoute(
  { parser, ...route }: Route & Pick<RoutePolicy, "parser">,
  isThirdParty = false,
): void {
  if (!policyOf(route) && isApiPath(route.path) && !/[*?(]/.test(route.path)) {
    const own = segmentsOf(route.path)
    const others = entries.filter(({ policy }) => policy.method === route.method)
    const covering = others.find(({ pattern }) => pattern.includes("*") && fits(pattern, own))
    // A route such as `/admin/stores/:id/:action` needs no policy, because each of its actions is
    // declared.
    const isDeclaredPerValue = others.some(
      ({ pattern, policy }) => !policy.isThirdParty && fits(own, pattern),
    )
    const inherited = covering?.policy ?? { ...defaultPolicy(route), isUndeclared: true }
    if (!isDeclaredPerValue) declareRoutes([{ ...inherited, ...route }])
  }
  const policy = policyOf(route)
  if (policy?.isThirdParty) policy.parser ??= parser
  // A third party's file-based route replaces ours, so it is closed to staff until it is declared.
  // A route in an Express router, which has no `parser`, may only be passing the request on.
  else if (isThirdParty && parser && policy && !policy.isRedeclared && policy.access !== "anyone") {
    Object.assign(policy, { access: "super-admin", isUndeclared: true })
  }
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    throw refusal("path_escape_broken")
  }
}

function candidatesFor(method: string, length: number): typeof entries {
  const key = `${method} ${length}`
  const found =
    candidates.get(key) ??
    entries.filter(
      ({ policy, pattern }) =>
        policy.method === method && (pattern.length === length || pattern.at(-1) === "*"),
    )
  candidates.set(key, found)
  return found
}

/**
 * Finds a request's policy. Matches as Express does: ignoring case and a trailing slash, and
 * treating HEAD as GET.
 */
export function matchRoute(requestMethod: string, path: string): RouteMatch {
  const method = requestMethod === "HEAD" ? "GET" : requestMethod
  const segments = segmentsOf(path)
  const decoded = segments.map(decode)
  const found = candidatesFor(method, segments.length).find(({ pattern }) =>
    fits(pattern, segments),
  )
  if (!found) return { policy: defaultPolicy({ method, path }), params: {}, isListed: false }
  const pairs = found.pattern.map((part, i) => [part, decoded[i]])
  const params = Object.fromEntries(pairs.filter(([part]) => isParameter(part)))
  return { policy: found.policy, params, isListed: true }
}
