import type { Hmac } from "node:crypto"
import { finished } from "node:stream/promises"
import type { Request } from "express"
import { isObject } from "../json"
import { loggedInUser } from "../../middlewares/logged-in-user"
import { hmacOf } from "./crypto"

const BOUNDARY = /boundary="?([^";]+)/i

/** For `JSON.stringify`: the order of an object's fields makes no difference. */
const inOrder = (_name: string, value: unknown): unknown =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value

const hasUnreadBody = (req: Request): boolean =>
  !req.readableEnded && Boolean(req.get("transfer-encoding") || Number(req.get("content-length")))

/** Hashes a body while the route reads it. A multipart boundary is new with each sending, so it is left out. */
function hashStream(req: Request, hmac: Hmac): void {
  const boundary = BOUNDARY.exec(req.get("content-type") ?? "")?.[1]
  let rest = ""
  const add = (chunk: Buffer): void => {
    if (!boundary) return void hmac.update(chunk)
    const parts = (rest + chunk.toString("latin1")).split(boundary)
    const last = parts.pop() ?? ""
    // The chunk may end in the middle of a boundary.
    rest = last.slice(-boundary.length)
    hmac.update([...parts, last.slice(0, -boundary.length)].join("\0"), "latin1")
  }
  // A listener would start the flow before the route has added its own.
  const emit = req.emit.bind(req) as (event: string, ...args: unknown[]) => boolean
  req.emit = ((event: string, ...args: [Buffer | string]) => {
    if (event === "data") add(Buffer.from(args[0]))
    if (event === "end") hmac.update(rest, "latin1")
    return emit(event, ...args)
  }) as Request["emit"]
}

/** What two requests with one key have to share: the body, the query and the caller's rights. */
export class Fingerprint {
  private readonly hmac: Hmac
  private readonly isStreamed: boolean
  private digest?: string

  constructor(private readonly req: Request) {
    const body = Buffer.isBuffer(req.body) ? req.body.toString("base64") : req.body
    const parts = [body, req.query, loggedInUser(req)?.role, req.get("x-publishable-api-key")]
    this.hmac = hmacOf("request", JSON.stringify(parts, inOrder))
    this.isStreamed = hasUnreadBody(req)
    if (this.isStreamed) hashStream(req, this.hmac)
  }

  /** Null while a part of the body has not been read. */
  current(): string | null {
    if (this.isStreamed && !this.req.readableEnded) return null
    return (this.digest ??= this.hmac.digest("base64url"))
  }

  /** Reads what is left of the body, which no route can do afterwards. */
  async whole(): Promise<string | null> {
    if (this.current() === null) await finished(this.req.resume())
    return this.current()
  }
}
