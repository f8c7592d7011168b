import type { MiddlewaresConfig } from "@medusajs/medusa"
import { type Request, type RequestHandler, type Response, Router } from "express"
import { isApiPath } from "../../access/routes"
import type { JsonObject } from "./json"
import { routeOf } from "./request"

/** A JSON answer that is about to be sent. */
export interface Answer {
  req: Request
  res: Response
  body: unknown
  /** Every record in the body, at any depth. */
  records: JsonObject[]
  isForShopper: boolean
}

/** Changes an answer in place. A filter returns a promise only if the answer has to wait for it. */
export type AnswerFilter = (answer: Answer) => Promise<unknown> | void

export const filtersOf = (res: Response): AnswerFilter[] => (res.locals.filters ??= [])

/** Returns a middleware that adds a filter to the request's answer. */
export const addAnswerFilter =
  (filter: AnswerFilter): RequestHandler =>
  (_req, res, next) => {
    filtersOf(res).push(filter)
    next()
  }

/** Outside /admin and /store, only declared routes pass through the guards. */
const onlyGuarded: RequestHandler = (req, _res, next) =>
  next(isApiPath(req.path) || routeOf(req).isListed ? undefined : "router")

/**
 * Builds the `config` of an `api/middlewares.ts`. Every API request passes the given guards in
 * order.
 */
export const guardsConfig = (...steps: RequestHandler[]): MiddlewaresConfig => ({
  routes: [{ matcher: "/", middlewares: [Router().use(onlyGuarded, ...steps)] }],
})
