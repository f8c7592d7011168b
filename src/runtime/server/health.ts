import { setTimeout as sleep } from "node:timers/promises"
import { Router } from "express"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { redis } from "../../platform/redis"
import { settings } from "../../platform/settings/settings"
import { metrics } from "./metrics"

const TIMEOUT_MS = 2000

const succeedsInTime = (check: Promise<unknown>): Promise<boolean> =>
  Promise.race([check.then(() => true), sleep(TIMEOUT_MS, false)]).catch(() => false)

/** The routes for monitoring: `/health` for liveness, `/ready` for readiness, and `/metrics`. */
export function health(context: () => Context): Router {
  const { metricsToken } = settings()
  return Router()
    .use(metricsToken ? metrics(metricsToken, context) : (_req, _res, next) => next())
    .get("/health", (_req, res) => res.send("OK"))
    .get("/ready", async (_req, res) => {
      const client = redis()
      const [database, hasRedis] = await Promise.all([
        succeedsInTime(asSystem("the readiness check", () => context().manager.query("SELECT 1"))),
        client && succeedsInTime(client.ping()),
      ])
      res.status(database && hasRedis !== false ? 200 : 503).json({ database, redis: hasRedis })
    })
}
