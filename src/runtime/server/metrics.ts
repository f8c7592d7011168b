import { createHash, timingSafeEqual } from "node:crypto"
import { Router, type Request, type RequestHandler } from "express"
import { Histogram, Registry, collectDefaultMetrics } from "prom-client"
import { refusal } from "../../access/refusals"
import { errorAnswer } from "../../api/support/error-answer"
import { matchedRouteOf } from "../../api/support/request"
import type { Context } from "../../platform/context"
import { outboxMetrics } from "./outbox-metrics"

const digest = (text: string): Buffer => createHash("sha256").update(text).digest()

/**
 * Returns a route's pattern for use as a label. The raw path is never used, so that callers cannot
 * create labels.
 */
function patternOf(req: Request, path: string): string {
  const [, area, resource] = path.toLowerCase().split("/")
  const match = matchedRouteOf(req)
  if (match?.isListed) return match.policy.path
  // A route with a regular expression is a catch-all.
  if (req.route?.path instanceof RegExp) return "other"
  if (match && req.route) return `/${area}/${resource}${req.route.path}`.replace(/\/$/, "")
  return area === "app" ? "/app" : (req.route?.path ?? "other")
}

/** Times every request, and serves the results to Prometheus at /metrics. */
export function metrics(token: string, context: () => Context): Router {
  const register = new Registry()
  collectDefaultMetrics({ register })
  const readOutbox = outboxMetrics(register, context)
  const durations = new Histogram({
    name: "http_request_duration_seconds",
    help: "How long requests took, by route",
    labelNames: ["method", "route", "status"],
    registers: [register],
  })

  const time: RequestHandler = (req, res, next) => {
    const { method, path } = req
    const stop = durations.startTimer()
    res.on("finish", () => stop({ method, route: patternOf(req, path), status: res.statusCode }))
    next()
  }
  const show: RequestHandler = (req, res, next) => {
    if (!timingSafeEqual(digest(req.get("authorization") ?? ""), digest(`Bearer ${token}`))) {
      const { status, body } = errorAnswer(refusal("sign_in_required"))
      res.status(status).json(body)
      return
    }
    readOutbox()
      .then(() => register.metrics())
      .then((text) => res.set("Content-Type", register.contentType).end(text), next)
  }
  return Router().use(time).get("/metrics", show)
}
