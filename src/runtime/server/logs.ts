import { randomUUID } from "node:crypto"
import { format } from "node:util"
import logger from "@medusajs/medusa/dist/loaders/logger"
import type { Request, RequestHandler } from "express"
import { loggedInUser } from "../../api/middlewares/logged-in-user"
import { AsyncContext } from "../../platform/async-context"
import { settings } from "../../platform/settings/settings"
import { formatMedusaLogs } from "../core-patches/log-noise"

const requests = new AsyncContext<{ id: string; req: Request }>()

/** Returns the acting staff's store, or the store that a shopper has filtered by. */
function storeIdOf(req: Request): string | undefined {
  const id = (req.scope && loggedInUser(req)?.store_id) ?? req.query.store_id
  return typeof id === "string" ? id : undefined
}

function jsonLine(level: string, message: unknown, fields: object = {}): string {
  const request = requests.get()
  const about = request && { request_id: request.id, store_id: storeIdOf(request.req) }
  return JSON.stringify({ time: new Date(), level, message, ...about, ...fields })
}

function write(line: string): void {
  process.stdout.write(`${line}\n`)
}

/** Makes all further log output one JSON object per line. */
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

/** Returns the request id that a proxy sent, or a new id. */
function requestIdOf({ headers }: Request): string {
  const given = String(headers["x-request-id"] ?? "")
  return /^[\w.-]{1,100}$/.test(given) ? given : randomUUID()
}

/**
 * Gives each request an id, and logs its answer. The query is not logged, because it can hold
 * secrets.
 */
export const logRequests: RequestHandler = (req, res, next) => {
  const id = requestIdOf(req)
  req.headers["x-request-id"] = id
  res.set("X-Request-Id", id)
  if (!settings().production && !logger.shouldLog("info")) return next()

  const { method, path } = req
  const started = performance.now()
  res.on("finish", () => {
    const status = res.statusCode
    const ms = Math.round(performance.now() - started)
    const fields = { request_id: id, store_id: storeIdOf(req), method, path, status, ms }
    if (settings().production) write(jsonLine("info", "request", fields))
    else logger.info(`${method} ${path} ${status} ${ms} ms`)
  })
  requests.run({ id, req }, next)
}
