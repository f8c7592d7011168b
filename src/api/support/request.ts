import type { Request, RequestHandler, Response } from "express"
import type { EntityManager } from "typeorm"
import { matchRoute, type RouteMatch } from "../../access/routes"
import { nameOf, type ServiceKey } from "../../platform/context"

/** Resolves a service, or its override, from the request's container. */
export const resolve = <T>(req: Request, service: ServiceKey<T>): T =>
  req.scope.resolve<T>(nameOf(service))

export const managerOf = (req: Request): EntityManager => req.scope.resolve("manager")

/**
 * The defaults of the values that the guards register in a request's container. They apply when no
 * guard sets them.
 */
export const REQUEST_SCOPE_DEFAULTS = { callersSignIns: [], intent: null }

const matches = new WeakMap<Request, RouteMatch>()

/**
 * Returns the request's route policy. The match is cached from the guards' first call, before a
 * router strips a prefix from `req.path`.
 */
export function routeOf(req: Request): RouteMatch {
  const match = matches.get(req) ?? matchRoute(req.method, req.path)
  matches.set(req, match)
  return match
}

export const matchedRouteOf = (req: Request): RouteMatch | undefined => matches.get(req)

export const isStorefront = (req: Request): boolean => /^\/store(\/|$)/i.test(req.path)

/**
 * Makes a middleware from a function. The middleware calls `next` when the function is done, and
 * passes on its error.
 */
export const step =
  (work: (req: Request, res: Response) => unknown): RequestHandler =>
  async (req, res, next) => {
    try {
      await work(req, res)
    } catch (error) {
      return next(error)
    }
    next()
  }

/**
 * Runs a middleware as a promise. Awaiting it keeps the actor, which a callback from a stream would
 * lose.
 */
export const runMiddleware = (
  handler: RequestHandler,
  req: Request,
  res: Response,
): Promise<void> =>
  new Promise((done, fail) => {
    handler(req, res, (error?: unknown) => (error ? fail(error) : done()))
  })
