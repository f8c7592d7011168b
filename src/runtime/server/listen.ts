import { once } from "node:events"
import http from "node:http"
import type { Express } from "express"
import { settings } from "../../platform/settings/settings"
import { listenOn } from "./ports"

const GRACE_MS = 10_000

/** Longer than the minute for which proxies reuse a connection. Node's 5 seconds would fail a request now and then. */
const IDLE_MS = 65_000

/** Returns a function that stops listening, once the open requests have had time to finish. */
export async function listen(app: Express): Promise<() => Promise<void>> {
  const server = http.createServer({ keepAliveTimeout: IDLE_MS }, app)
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
