import http from "node:http"
import { Duplex, Readable } from "node:stream"
import { text } from "node:stream/consumers"
import type { Application, Request } from "express"
import { LOCALE_HEADER } from "../../../platform/language/locales"
import { askedLocale } from "../../../platform/locale"
import { settings } from "../../../platform/settings/settings"

export interface Call {
  method: string
  path: string
  headers: Record<string, string>
  /** `FormData` is sent as multipart, and anything else as JSON. */
  body?: object
}

export type Send = (call: Call) => Promise<{ status: number; text: string }>

const CLIENT_ADDRESS_HEADER = "x-shopper-address"

/** Creates the two ends of an in-memory connection. */
function socketPair(): Duplex[] {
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
  // An HTTP agent calls these methods on a socket that it keeps alive.
  const noop = (): void => undefined
  return ends.map((end) =>
    Object.assign(end, {
      setKeepAlive: noop,
      setTimeout: noop,
      ref: noop,
      unref: noop,
    }),
  )
}

function agentOf(app: Application): http.Agent {
  // Only the shop can reach this server, so this is the one place where the header with the
  // client's address is trusted.
  const server = http.createServer({ keepAliveTimeout: 0 }, (req, res) =>
    app(Object.defineProperty(req, "ip", { value: req.headers[CLIENT_ADDRESS_HEADER] }), res),
  )
  return Object.assign(new http.Agent({ keepAlive: true, maxFreeSockets: 32 }), {
    createConnection() {
      const [clientEnd, serverEnd] = socketPair()
      server.emit("connection", serverEnd)
      return clientEnd
    },
  })
}

let agent: http.Agent | undefined

/**
 * Sends real HTTP requests to this server's own application, in memory and on a visitor's behalf.
 * They pass through every guard, limit and middleware that an external storefront's requests would.
 */
export const connectionFor =
  (req: Request): Send =>
  ({ body, headers, ...call }) =>
    new Promise((resolve, reject) => {
      const multipart = body instanceof FormData ? new Response(body) : undefined
      const defaultHeaders = {
        host: new URL(settings().publicUrl).host,
        [CLIENT_ADDRESS_HEADER]: req.ip ?? "",
        [LOCALE_HEADER]: askedLocale() ?? "",
        "x-request-id": req.get("x-request-id") ?? "",
        ...(body && {
          "content-type": multipart?.headers.get("content-type") ?? "application/json",
        }),
      }
      agent ??= agentOf(req.app)
      const request = http
        .request({ ...call, agent, headers: { ...defaultHeaders, ...headers } }, (res) =>
          text(res).then((text) => resolve({ status: res.statusCode ?? 500, text }), reject),
        )
        .on("error", reject)
      if (multipart?.body) Readable.from(multipart.body).on("error", reject).pipe(request)
      else request.end(body && JSON.stringify(body))
    })
