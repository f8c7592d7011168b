import type { Hmac } from "node:crypto"
import { finished } from "node:stream/promises"
import type { Request } from "express"
import { isObject } from "../json"
import { loggedInUser } from "../../middlewares/logged-in-user"
import { hmacOf } from "./crypto"

const BOUNDARY = /boundary="?([^";]+)/i

/**
 * A replacer for `JSON.stringify` that sorts each object's keys, so that their order makes no
 * difference.
 */
const sortKeys = (_name: string, value: unknown): unknown =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value

const hasUnreadBody = (req: Request): boolean =>
  !req.readableEnded && Boolean(req.get("transfer-encoding") || Number(req.get("content-length")))

/**
 * Hashes a body while the route reads it. The multipart boundary is left out, because each retry
 * has a new one.
 */
function hashStream(req: Request, hmac: Hmac): void {
  const boundary = BOUNDARY.exec(req.get("content-type") ?? "")?.[1]
  let rest = ""
  const add = (chunk: Buffer): void => {
    if (!boundary) {
      hmac.update(chunk)
      return
    }
    const parts = (rest + chunk.toString("latin1")).split(boundary)
    const last = parts.pop() ?? ""
    // The chunk may end in the middle of a boundary.
    rest = last.slice(-boundary.length)
    hmac.update([...parts, last.slice(0, -boundary.length)].join("\0"), "latin1")
  }
  // `emit` is wrapped because a `data` listener would start the stream before the route has added
  // its own listener.
  const emit = req.emit.bind(req) as (event: string, ...args: unknown[]) => boolean
  req.emit = ((event: string, ...args: [Buffer | string]) => {
    if (event === "data") add(Buffer.from(args[0]))
    if (event === "end") hmac.update(rest, "latin1")
    return emit(event, ...args)
  }) as Request["emit"]
}

/**
 * A hash of what two requests with the same idempotency key must have in common: the body, the
 * query and the caller's rights.
 */
export class Fingerprint {
  private readonly hmac: Hmac
  private readonly isStreamed: boolean
  private digest?: string

  constructor(private readonly req: Request) {
    const body = Buffer.isBuffer(req.body) ? req.body.toString("base64") : req.body
    const parts = [body, req.query, loggedInUser(req)?.role, req.get("x-publishable-api-key")]
    this.hmac = hmacOf("request", JSON.stringify(parts, sortKeys))
    this.isStreamed = hasUnreadBody(req)
    if (this.isStreamed) hashStream(req, this.hmac)
  }

  /** Returns the hash, or null while part of the body is unread. */
  current(): string | null {
    if (this.isStreamed && !this.req.readableEnded) return null
    return (this.digest ??= this.hmac.digest("base64url"))
  }

  /** Reads the rest of the body and returns the hash. No route can read the body afterwards. */
  async whole(): Promise<string | null> {
    if (this.current() === null) await finished(this.req.resume())
    return this.current()
  }
}
