import { randomUUID } from "node:crypto"
import type { IncomingMessage } from "node:http"
import { format } from "node:util"
import logger from "@medusajs/medusa/dist/loaders/logger"
import type { Request, RequestHandler } from "express"
import { loggedInUser } from "../../api/middlewares/logged-in-user"
import { Ambient } from "../../platform/ambient"
import { settings } from "../../platform/settings/settings"
import { formatMedusaLogs } from "../core-patches/log-noise"

const requests = new Ambient<{ id: string; req: Request }>()

/** The acting staff's store, or the one that a shopper has asked for. */
export function storeIdOf(req: Request): string | undefined {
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
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = String(headers["x-request-id"] ?? "")
  return /^[\w.-]{1,100}$/.test(given) ? given : randomUUID()
}

/** Without its query, which can hold secrets. */
export function logAnswer(
  { method, path, status, ms }: { method: string; path: string; status: number; ms: number },
  about: { request_id: string; store_id?: string },
): void {
  const answer = { method, path, status, ms: Math.round(ms) }
  if (settings().production) write(jsonLine("info", "request", { ...about, ...answer }))
  else if (logger.shouldLog("info")) logger.info(`${method} ${path} ${status} ${answer.ms} ms`)
}

/** Gives each request an id, and logs its answer. */
export const logRequests: RequestHandler = (req, res, next) => {
  const id = (req.headers["x-request-id"] = requestIdOf(req))
  res.set("X-Request-Id", id)
  if (!settings().production && !logger.shouldLog("info")) return next()

  const [{ method, path }, started] = [req, performance.now()]
  res.on("finish", () =>
    logAnswer(
      { method, path, status: res.statusCode, ms: performance.now() - started },
      { request_id: id, store_id: storeIdOf(req) },
    ),
  )
  requests.run({ id, req }, next)
}
