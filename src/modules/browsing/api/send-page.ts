import type { Finished } from "../../../api/support/repeats"
import type { Served } from "../services/page-cache"

export const finishedOf = ({ page, isCached }: Served, isGzip: boolean): Finished => ({
  etag: page.etag,
  body: () => (isGzip ? page.gzipped() : page.body()),
  headers: {
    "Cache-Control": "private, no-cache",
    "Content-Type": "application/json; charset=utf-8",
    "Server-Timing": `cache;desc=${isCached ? "hit" : "miss"}`,
    ...(isGzip && { "Content-Encoding": "gzip" }),
  },
})
