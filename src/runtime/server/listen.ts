import { once } from "node:events"
import http from "node:http"
import type { Express } from "express"
import { settings } from "../../platform/settings/settings"
import { listenOn } from "./ports"

const GRACE_MS = 10_000

/**
 * The keep-alive timeout is longer than the minute for which proxies reuse a connection. Node's
 * default of 5 seconds would occasionally fail a request.
 */
const KEEP_ALIVE_MS = 65_000

/**
 * Starts listening. Returns a function that stops the server, after giving open requests time to
 * finish.
 */
export async function listen(app: Express): Promise<() => Promise<void>> {
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, app)
  await listenOn(server, settings().port, settings().host)
  return async () => {
    const closed = once(server.close(), "close")
    const sweeper = setInterval(() => server.closeIdleConnections(), 100)
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS)
    await closed
    clearInterval(sweeper)
    clearTimeout(deadline)
  }
}
