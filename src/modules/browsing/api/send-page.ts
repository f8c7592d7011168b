import type { Request, Response } from "express"
import { hasCredentials, NO_STORE } from "../../../api/support/caching"
import type { Served } from "../services/page-cache"

/** Sends a page's stored bytes, or 304 to a client that has them already. */
export function sendPage(req: Request, res: Response, served: Served, isGzip = false): void {
  const { page, isCached } = served
  res.set({
    "Cache-Control": hasCredentials(req) ? NO_STORE : "private, no-cache",
    "Content-Type": "application/json; charset=utf-8",
    "Server-Timing": `cache;desc=${isCached ? "hit" : "miss"}`,
    ETag: page.etag,
    ...(isGzip && { "Content-Encoding": "gzip" }),
  })
  if (req.fresh) return void res.status(304).end()
  const body = isGzip ? page.gzipped() : page.body()
  res.set("Content-Length", String(body.length)).end(body)
}
