import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http"
import type { Response } from "express"
import { hasCredentials, NO_STORE } from "./caching"

/** An answer that is ready to be sent. */
export interface Finished {
  etag: string
  headers: OutgoingHttpHeaders
  body(): Buffer
}

/** Gives today's answer to a request, or undefined where only the routes can. It must not hold the request. */
export type Repeat = () => Promise<Finished | undefined>

/**
 * Promises that the guards and middlewares would let this request through again, whatever has changed,
 * as long as it comes from a visitor who is not signed in.
 */
export function allowRepeat(res: Response, repeat: Repeat): void {
  res.locals.repeat = repeat
}

export const repeatOf = (res: ServerResponse): Repeat | undefined =>
  (res as Partial<Response>).locals?.repeat

export function sendFinished(
  req: IncomingMessage,
  res: ServerResponse,
  { etag, headers, body }: Finished,
  more?: OutgoingHttpHeaders,
): void {
  const asked = req.headers
  const caching = hasCredentials(req) && { "Cache-Control": NO_STORE }
  const isKnown =
    asked["if-none-match"]?.includes(etag) && !asked["cache-control"]?.includes("no-cache")
  const content = isKnown ? undefined : body()
  const length = content && { "Content-Length": content.length }
  res
    .writeHead(isKnown ? 304 : 200, { ...more, ...headers, ...caching, ETag: etag, ...length })
    .end(content)
}
