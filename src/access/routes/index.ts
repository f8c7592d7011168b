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
  /** False where the policy is the one for all routes that are in no table. */
  isListed: boolean
}

const isParameter = (segment: string): boolean => segment.startsWith(":")
const segmentsOf = (path: string): string[] => path.replace(/\/$/, "").split("/")

/** Fewest parameters first, so that /products/types is not taken for /products/:id. */
const parameterRank = (pattern: string[]): number =>
  pattern.filter(isParameter).length + (pattern.includes("*") ? 100 : 0)

const shapeOf = ({ method, path }: Route): string =>
  `${method} ${path.toLowerCase().replace(/:\w+/g, ":").replace(/\/$/, "")}`

const entries: { policy: RoutePolicy; pattern: string[]; shape: string }[] = []

/** Those that a request can fit, by its method and its number of segments. */
const candidates = new LRUCache<string, typeof entries>({ max: 100 })

export const routePolicies = (): RoutePolicy[] => entries.map(({ policy }) => policy)

function policyOf(route: Route): RoutePolicy | undefined {
  const wanted = shapeOf(route)
  return entries.find(({ shape }) => shape === wanted)?.policy
}

/** A route that has a policy already keeps its rules for ids, and takes on who may call it. */
export function declareRoutes(policies: RoutePolicy[]): void {
  const known = new Map(entries.map(({ shape, policy }) => [shape, policy]))
  for (const policy of policies) {
    const earlier = known.get(shapeOf(policy))
    // Medusa would still let staff in, and they would act as nobody's.
    if (earlier && earlier.access !== "anyone" && policy.access === "anyone") {
      throw new SetupError(`${policy.method} ${policy.path} cannot be opened to anyone.`)
    }
    if (earlier) Object.assign(earlier, { access: policy.access, isRedeclared: true })
    else entries.push({ policy, pattern: segmentsOf(policy.path), shape: shapeOf(policy) })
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

/** For a route that nobody has declared. The storefront is open, as in Medusa. */
function defaultPolicy({ method, path }: Route): RoutePolicy {
  const isAdmin = segmentsOf(path)[1]?.toLowerCase() !== "store"
  const access = isAdmin ? "super-admin" : "anyone"
  return {
    method,
    path,
    access,
    audited: isAdmin && method !== "GET",
    whileSuspended: false,
    isForeign: true,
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
 * Gives a route that has been found in the router a policy of its own, or it would be taken for one
 * with a parameter in its place: `/admin/products/featured` for `/admin/products/:id`.
 */
export function adoptRoute(
  { parser, ...route }: Route & Pick<RoutePolicy, "parser">,
  isForeign = false,
): void {
  if (!policyOf(route) && isApiPath(route.path) && !/[*?(]/.test(route.path)) {
    const own = segmentsOf(route.path)
    const others = entries.filter(({ policy }) => policy.method === route.method)
    const covering = others.find(({ pattern }) => pattern.includes("*") && fits(pattern, own))
    // Such as `/admin/stores/:id/:action`, which is declared for each action.
    const isSpeltOut = others.some(({ pattern, policy }) => !policy.isForeign && fits(own, pattern))
    const inherited = covering?.policy ?? { ...defaultPolicy(route), isUndeclared: true }
    if (!isSpeltOut) declareRoutes([{ ...inherited, ...route }])
  }
  const policy = policyOf(route)
  if (policy?.isForeign) policy.parser ??= parser
  // A file's route answers in place of ours. One of a router may only be passing the request on.
  else if (isForeign && parser && policy && !policy.isRedeclared && policy.access !== "anyone") {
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

/** Matches as Express does: in any case, with or without a last slash, and HEAD as GET. */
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
