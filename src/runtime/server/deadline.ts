import type { Request, RequestHandler, Response } from "express"
import { isRead, laneSlotOf } from "../../api/middlewares/limit-concurrency"
import { errorAnswer } from "../../api/support/error-answer"
import { matchedRouteOf } from "../../api/support/request"
import { LIMITS } from "../../platform/settings/limits"
import { settings } from "../../platform/settings/settings"
import { refusal } from "../refusals"

const takesLong = (req: Request): boolean =>
  Boolean(req.is("multipart") || matchedRouteOf(req)?.policy.takesLong)

/**
 * Ignores the route's answer after a timeout. Node throws at a second answer, and an error in a
 * timer or a callback would crash the process.
 */
function ignoreLateAnswer(res: Response): void {
  const ignore = (): Response => res
  for (const method of ["setHeader", "removeHeader", "writeHead", "write", "end"])
    Object.assign(res, { [method]: ignore })
}

function timeOut(req: Request, res: Response, seconds: number): void {
  if (res.headersSent) return
  const error = refusal(isRead(req) ? "read_timed_out" : "write_timed_out", { seconds })
  if (isRead(req)) laneSlotOf(res)?.budget.stop(error)
  res.once("close", () => ignoreLateAnswer(res))
  console.error(`${req.method} ${req.originalUrl.split("?")[0]}: no answer in ${seconds} seconds`)
  const { status, body } = errorAnswer(error)
  try {
    res.status(status).json(body)
  } catch {
    // A plugin's wrapper of `res.json` may throw on an answer that it does not expect. In a timer,
    // that would crash the process.
    res.type("json").end(JSON.stringify(body))
  }
}

/**
 * Sends a timeout error if a route has not started its answer in time. A write is allowed to
 * continue, because half of a write is worse.
 */
export const deadline: RequestHandler = (req, res, next) => {
  const usual = settings().requestTimeoutSeconds
  const long = usual * LIMITS.longRequestFactor
  let timer = setTimeout(() => {
    if (!takesLong(req)) return timeOut(req, res, usual)
    timer = setTimeout(() => timeOut(req, res, long), (long - usual) * 1000).unref()
  }, usual * 1000).unref()
  // A read stops when its client disconnects. A write continues, and still holds its slot and
  // perhaps a transaction.
  res.once("close", () => (res.headersSent || isRead(req)) && clearTimeout(timer))
  next()
}
