import { AsyncLocalStorage } from "node:async_hooks"
import { randomUUID } from "node:crypto"
import { format } from "node:util"
import logger from "@medusajs/medusa/dist/loaders/logger"
import type { Request, RequestHandler } from "express"
import { loggedInUser } from "../../api/support/request"
import { settings } from "../../platform/settings/settings"
import { formatMedusaLogs } from "../core-patches/log-noise"

const requests = new AsyncLocalStorage<{ id: string; req: Request }>()

/** The acting staff's store, or the one that a shopper has asked for. */
function storeIdOf(req: Request): string | undefined {
  const id = (req.scope && loggedInUser(req)?.store_id) ?? req.query.store_id
  return typeof id === "string" ? id : undefined
}

function jsonLine(level: string, message: unknown, fields: object = {}): string {
  const request = requests.getStore()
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

/** Gives each request an id, or takes a proxy's, and logs its answer. Queries can hold secrets. */
export const logRequests: RequestHandler = (req, res, next) => {
  const given = req.get("x-request-id") ?? ""
  const id = /^[\w.-]{1,100}$/.test(given) ? given : randomUUID()
  req.headers["x-request-id"] = id
  res.set("X-Request-Id", id)
  const { production } = settings()
  if (!production && !logger.shouldLog("info")) return next()

  const [{ method, path }, started] = [req, performance.now()]
  res.on("finish", () => {
    const answer = {
      method,
      path,
      status: res.statusCode,
      ms: Math.round(performance.now() - started),
    }
    if (!production) return logger.info(`${method} ${path} ${answer.status} ${answer.ms} ms`)
    requests.run({ id, req }, () => write(jsonLine("info", "request", answer)))
  })
  requests.run({ id, req }, next)
}
