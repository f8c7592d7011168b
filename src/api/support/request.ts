import type { Request, RequestHandler, Response } from "express"
import type { EntityManager } from "typeorm"
import { matchRoute, type RouteMatch } from "../../access/routes"
import { nameOf, type ServiceKey } from "../../platform/context"

/** The request's instance of a service, or of the one that overrides it. */
export const resolve = <T>(req: Request, service: ServiceKey<T>): T =>
  req.scope.resolve<T>(nameOf(service))

export const managerOf = (req: Request): EntityManager => req.scope.resolve("manager")

/** What the guards put in a request's scope for its services, as it is where they put nothing. */
export const NO_REQUEST = { callersSignIns: [], intent: null }

const matches = new WeakMap<Request, RouteMatch>()

/** The request's entry in the policy table. The gate asks first, while `req.path` is whole. */
export function routeOf(req: Request): RouteMatch {
  const match = matches.get(req) ?? matchRoute(req.method, req.path)
  matches.set(req, match)
  return match
}

export const matchedRouteOf = (req: Request): RouteMatch | undefined => matches.get(req)

export const isStorefront = (req: Request): boolean => /^\/store(\/|$)/i.test(req.path)

/** A middleware that goes on when the work is done, and fails when it throws. */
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

/** Waits for a middleware. One that calls back from a stream would otherwise lose the actor. */
export const runMiddleware = (
  handler: RequestHandler,
  req: Request,
  res: Response,
): Promise<void> =>
  new Promise((done, fail) => {
    handler(req, res, (error?: unknown) => (error ? fail(error) : done()))
  })
