import { PassThrough } from "node:stream"
import { pipeline } from "node:stream/promises"
import { createGzip } from "node:zlib"
import type { Request, Response } from "express"
import { securityHeaders } from "./guards"
import type { StreamedReply } from "./reply"

/**
 * Sends a reply's chunks as fast as the client takes them. If a chunk fails, the connection is
 * broken off, so that the client cannot take a part of the file for the whole.
 */
export async function sendStream(
  req: Request,
  res: Response,
  { type, chunks }: StreamedReply,
): Promise<void> {
  const isGzip = req.acceptsEncodings("gzip") === "gzip"
  res.set({
    ...securityHeaders(),
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": "no-store",
    Vary: "Accept-Encoding",
    ...(isGzip && { "Content-Encoding": "gzip" }),
  })
  if (req.method === "HEAD") {
    res.end()
    return
  }
  res.flushHeaders()
  await pipeline(chunks, isGzip ? createGzip({ level: 4 }) : new PassThrough(), res).catch(
    (error) => {
      const hasClientLeft = error.code === "ERR_STREAM_PREMATURE_CLOSE"
      if (!hasClientLeft) console.error(`${req.method} ${req.path}:`, error)
    },
  )
}
