import { createHash, timingSafeEqual } from "node:crypto"
import { Router, type Request, type RequestHandler } from "express"
import { Histogram, Registry, collectDefaultMetrics } from "prom-client"
import { refusal } from "../../access/refusals"
import { errorAnswer } from "../../api/support/error-answer"
import { matchedRouteOf } from "../../api/support/request"
import type { Context } from "../../platform/context"
import { outboxMetrics } from "./outbox-metrics"

const digest = (text: string): Buffer => createHash("sha256").update(text).digest()

/** A route's pattern, never a path as it was sent, so that callers cannot add labels. */
function patternOf(req: Request, path: string): string {
  const [, area, resource] = path.toLowerCase().split("/")
  const match = matchedRouteOf(req)
  if (match?.isListed) return match.policy.path
  // A route by a regular expression takes what is left over.
  if (req.route?.path instanceof RegExp) return "other"
  if (match && req.route) return `/${area}/${resource}${req.route.path}`.replace(/\/$/, "")
  return area === "app" ? "/app" : (req.route?.path ?? "other")
}

/** Times every request, and shows Prometheus the result at /metrics. */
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
    const [{ method, path }, stop] = [req, durations.startTimer()]
    res.on("finish", () => stop({ method, route: patternOf(req, path), status: res.statusCode }))
    next()
  }
  const show: RequestHandler = (req, res, next) => {
    if (!timingSafeEqual(digest(req.get("authorization") ?? ""), digest(`Bearer ${token}`))) {
      const { status, body } = errorAnswer(refusal("sign_in_required"))
      return void res.status(status).json(body)
    }
    readOutbox()
      .then(() => register.metrics())
      .then((text) => res.set("Content-Type", register.contentType).end(text), next)
  }
  return Router().use(time).get("/metrics", show)
}
