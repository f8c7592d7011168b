import type { Request, RequestHandler, Response } from "express"
import { currentActor } from "../../access/actor"
import { laneOf, type Lane, type LaneKind } from "../../platform/fairness/lanes"
import { RequestBudget, withBudget } from "../../platform/fairness/request-budget"
import { clientAddress } from "../support/client-address"
import { refusal } from "./refusals"

/** Medusa's largest default. */
const USUAL_PAGE = 100

/** How long a write keeps its place after its client has left, if its route never answers. */
const ABANDONED_MS = 60_000

export const isRead = ({ method }: Request): boolean => method === "GET" || method === "HEAD"
export const isLongPage = ({ query }: Request): boolean => Number(query.limit) > USUAL_PAGE
const isWide = (req: Request): boolean =>
  "expand" in req.query || "fields" in req.query || isLongPage(req)

/** A request's place in its lane. */
interface Turn {
  budget: RequestBudget
  /** Gives the place back, once however often it is called. */
  end(): void
}

const turns = new WeakMap<Response, Turn>()

export const turnOf = (res: Response): Turn | undefined => turns.get(res)

function shopperLaneOf(req: Request): LaneKind {
  if (isWide(req)) return "shoppers' wide requests"
  return isRead(req) ? "shoppers' reads" : "shoppers' writes"
}

function laneFor(req: Request): Lane {
  const actor = currentActor()
  if (actor.kind === "staff") return laneOf(actor.storeId, "staff")
  if (actor.kind === "super-admin") return laneOf("super-admins", "super-admins")
  return laneOf(clientAddress(req), shopperLaneOf(req))
}

/** Hanging up must not free a place while the work goes on: a read stops, a write is waited for. */
function whenDone(res: Response, budget: RequestBudget, done: () => void): void {
  res.once("close", () => {
    if (res.writableEnded) return done()
    if (budget.operation === "read") {
      budget.stop(refusal("client_disconnected"))
      return done()
    }
    const end = res.end as (...args: unknown[]) => Response
    const finish = (): void => {
      clearTimeout(timer)
      Object.assign(res, { end })
      done()
    }
    const timer = setTimeout(finish, ABANDONED_MS).unref()
    Object.assign(res, { end: (...args: unknown[]) => (finish(), end.apply(res, args)) })
  })
}

/** The rest of the request runs in its caller's lane. It waits before its body is read. */
export const limitConcurrency: RequestHandler = (req, res, next) => {
  const lane = laneFor(req)
  lane.enter().then((leave) => {
    // Its deadline may have passed while it waited.
    if (req.socket.destroyed || res.headersSent) return leave()
    const budget = new RequestBudget(lane, {
      operation: isRead(req) ? "read" : "write",
      isWide: isWide(req),
    })
    let hasEnded = false
    const end = (): void => {
      if (hasEnded) return
      hasEnded = true
      budget.end()
      leave()
    }
    turns.set(res, { budget, end })
    whenDone(res, budget, end)
    withBudget(budget, () => next())
  }, next)
}
