import { once } from "node:events"
import http from "node:http"
import type { Express } from "express"
import { settings } from "../../platform/settings/settings"
import { listenOn } from "./ports"

const GRACE_MS = 10_000

/** Longer than the minute for which proxies reuse a connection. Node's 5 seconds would fail a request now and then. */
const IDLE_MS = 65_000

/**
 * Express changes the prototype of each request and answer, after which V8 has to look up all their
 * properties the slow way. These are made with the prototypes that it wants.
 */
function classesFor(app: Express): http.ServerOptions {
  class IncomingMessage extends http.IncomingMessage {}
  class ServerResponse extends http.ServerResponse {}
  app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request)
  app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response)
  return { IncomingMessage, ServerResponse } as http.ServerOptions
}

/** Returns a function that stops listening, once the open requests have had time to finish. */
export async function listen(app: Express): Promise<() => Promise<void>> {
  const server = http.createServer({ ...classesFor(app), keepAliveTimeout: IDLE_MS }, app)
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
