import { randomUUID } from "node:crypto"
import { format } from "node:util"
import logger from "@medusajs/medusa/dist/loaders/logger"
import type { Request, RequestHandler } from "express"
import { loggedInUser } from "../../api/middlewares/logged-in-user"
import { AsyncContext } from "../../platform/async-context"
import { settings } from "../../platform/settings/settings"
import { formatMedusaLogs } from "../core-patches/log-noise"

const requests = new AsyncContext<{ id: string; req: Request }>()

/** The acting staff's store, or the one that a shopper has asked for. */
function storeIdOf(req: Request): string | undefined {
  const id = (req.scope && loggedInUser(req)?.store_id) ?? req.query.store_id
  return typeof id === "string" ? id : undefined
}

function jsonLine(level: string, message: unknown, fields: object = {}): string {
  const request = requests.get()
  const about = request && { request_id: request.id, store_id: storeIdOf(request.req) }
  return JSON.stringify({ time: new Date(), level, message, ...about, ...fields })
}

const write = (line: string): void => void process.stdout.write(`${line}\n`)

/** From here on, whatever is printed is one JSON object a line. */
export function logAsJson(): void {
  formatMedusaLogs(({ level, message, stack }) => jsonLine(level, message, { stack }))
  for (const [method, level] of [
    ["log", "info"],
    ["warn", "warn"],
    ["error", "error"],
  ] as const) {
    console[method] = (...parts) => write(jsonLine(level, format(...parts).trim()))
  }
}

/** A proxy's, or a new one. */
function requestIdOf({ headers }: Request): string {
  const given = String(headers["x-request-id"] ?? "")
  return /^[\w.-]{1,100}$/.test(given) ? given : randomUUID()
}

/** Gives each request an id, and logs its answer, without the query, which can hold secrets. */
export const logRequests: RequestHandler = (req, res, next) => {
  const id = (req.headers["x-request-id"] = requestIdOf(req))
  res.set("X-Request-Id", id)
  if (!settings().production && !logger.shouldLog("info")) return next()

  const [{ method, path }, started] = [req, performance.now()]
  res.on("finish", () => {
    const [status, ms] = [res.statusCode, Math.round(performance.now() - started)]
    const fields = { request_id: id, store_id: storeIdOf(req), method, path, status, ms }
    if (settings().production) write(jsonLine("info", "request", fields))
    else logger.info(`${method} ${path} ${status} ${ms} ms`)
  })
  requests.run({ id, req }, next)
}
