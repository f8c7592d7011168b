import type { Request, RequestHandler, Response } from "express"
import { currentActor } from "../../access/actor"
import { laneOf, type Lane, type LaneKind } from "../../platform/fairness/lanes"
import { RequestBudget, withBudget } from "../../platform/fairness/request-budget"
import { clientAddress } from "../support/client-address"
import { refusal } from "./refusals"

/** The largest of Medusa's default page sizes. */
const USUAL_PAGE = 100

/**
 * How long a write keeps its slot after its client has disconnected, if its route never answers.
 */
const ABANDONED_MS = 60_000

export const isRead = ({ method }: Request): boolean => method === "GET" || method === "HEAD"
export const isLongPage = ({ query }: Request): boolean => Number(query.limit) > USUAL_PAGE
const isWide = (req: Request): boolean =>
  "expand" in req.query || "fields" in req.query || isLongPage(req)

/** A request's slot in its lane. */
interface LaneSlot {
  budget: RequestBudget
  /** Releases the slot. Further calls do nothing. */
  end(): void
}

const slots = new WeakMap<Response, LaneSlot>()

export const laneSlotOf = (res: Response): LaneSlot | undefined => slots.get(res)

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

/**
 * Calls `done` when the request's work is over. A client must not free its slot by disconnecting
 * while the work continues, so a read is stopped, and a write is waited for.
 */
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
    Object.assign(res, {
      end(...args: unknown[]) {
        finish()
        return end.apply(res, args)
      },
    })
  })
}

/**
 * Waits for a slot in the caller's lane, before the body is read. The rest of the request runs
 * under a budget.
 */
export const limitConcurrency: RequestHandler = (req, res, next) => {
  const lane = laneFor(req)
  lane.enter().then((release) => {
    // The request may have timed out, or its client disconnected, while it waited.
    if (req.socket.destroyed || res.headersSent) return release()
    const budget = new RequestBudget(lane, {
      operation: isRead(req) ? "read" : "write",
      isWide: isWide(req),
    })
    let hasEnded = false
    const end = (): void => {
      if (hasEnded) return
      hasEnded = true
      budget.end()
      release()
    }
    slots.set(res, { budget, end })
    whenDone(res, budget, end)
    withBudget(budget, () => next())
  }, next)
}
