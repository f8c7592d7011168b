import type { Request, Response } from "express"
import { hasCredentials, NO_STORE } from "../../../api/support/caching"
import type { ServedPage } from "../services/page-cache"

/** Sends a page's serialized body, or 304 if the client's ETag is still current. */
export function sendPage(req: Request, res: Response, served: ServedPage, isGzip = false): void {
  const { page, isCached } = served
  res.set({
    "Cache-Control": hasCredentials(req) ? NO_STORE : "private, no-cache",
    "Content-Type": "application/json; charset=utf-8",
    "Server-Timing": `cache;desc=${isCached ? "hit" : "miss"}`,
    ETag: page.etag,
    ...(isGzip && { "Content-Encoding": "gzip" }),
  })
  if (req.fresh) {
    res.status(304).end()
    return
  }
  const body = isGzip ? page.gzipped() : page.body()
  res.set("Content-Length", String(body.length)).end(body)
}
