import http from "node:http"
import { Duplex } from "node:stream"
import { text } from "node:stream/consumers"
import type { Application, Request } from "express"
import { settings } from "../../../platform/settings/settings"

export interface Call {
  method: string
  path: string
  headers: Record<string, string>
  body?: object
}

export type Send = (call: Call) => Promise<{ status: number; text: string }>

const ADDRESS = "x-shopper-address"

/** Two ends of a connection that never leaves the process. */
function wire(): Duplex[] {
  const ends: Duplex[] = [1, 0].map(
    (other) =>
      new Duplex({
        read() {},
        write(chunk, _encoding, done) {
          process.nextTick(() => ends[other].push(chunk))
          done()
        },
        destroy(error, done) {
          ends[other].push(null)
          done(error)
        },
      }),
  )
  // What an agent asks of a socket that it keeps.
  const nothing = (): void => undefined
  return ends.map((end) =>
    Object.assign(end, {
      setKeepAlive: nothing,
      setTimeout: nothing,
      ref: nothing,
      unref: nothing,
    }),
  )
}

function agentOf(app: Application): http.Agent {
  // Only the shop reaches this server, so only here is a header believed about the client's address.
  const server = http.createServer({ keepAliveTimeout: 0 }, (req, res) =>
    app(Object.defineProperty(req, "ip", { value: req.headers[ADDRESS] }), res),
  )
  return Object.assign(new http.Agent({ keepAlive: true, maxFreeSockets: 32 }), {
    createConnection() {
      const [near, far] = wire()
      server.emit("connection", far)
      return near
    },
  })
}

let agent: http.Agent | undefined

/**
 * Sends real requests to this server's own application, in memory and in a visitor's name. They pass
 * every guard, limit and middleware that a storefront's would.
 */
export const connectionFor =
  (req: Request): Send =>
  ({ body, headers, ...call }) =>
    new Promise((resolve, reject) => {
      const own = {
        host: new URL(settings().publicUrl).host,
        [ADDRESS]: req.ip ?? "",
        "x-request-id": req.get("x-request-id") ?? "",
        ...(body && { "content-type": "application/json" }),
      }
      agent ??= agentOf(req.app)
      http
        .request({ ...call, agent, headers: { ...own, ...headers } }, (res) =>
          text(res).then((text) => resolve({ status: res.statusCode ?? 500, text }), reject),
        )
        .on("error", reject)
        .end(body && JSON.stringify(body))
    })
