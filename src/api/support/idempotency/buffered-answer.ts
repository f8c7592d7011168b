import type { OutgoingHttpHeaders } from "node:http"
import type { Response } from "express"

export interface BufferedAnswer {
  status: number
  headers: OutgoingHttpHeaders
  body: Buffer
}

type WriteArguments = [chunk?: unknown, encoding?: unknown, callback?: unknown]

/** Normalizes the headers of `writeHead`, which may be one flat list of names and values. */
const headersIn = (given: object): [string, string][] =>
  Array.isArray(given)
    ? given.flatMap((name, index) => (index % 2 ? [] : [[name, given[index + 1]]]))
    : Object.entries(given)

/**
 * Buffers the route's answer instead of sending it, and passes the complete answer to `onAnswer`.
 * Anything written after that is dropped. Returns a function that stops the buffering, so that the
 * response can be sent.
 */
export function bufferAnswer(
  res: Response,
  onAnswer: (answer: BufferedAnswer) => void,
): () => void {
  const original = { write: res.write, end: res.end, writeHead: res.writeHead }
  const { flushHeaders } = res
  const chunks: Buffer[] = []
  let state: "writing" | "complete" | "released" = "writing"

  const write = (...[chunk, encoding, callback]: WriteArguments): boolean => {
    if (typeof chunk === "string")
      chunks.push(Buffer.from(chunk, typeof encoding === "string" ? (encoding as "utf8") : "utf8"))
    if (chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk))
    const done = [chunk, encoding, callback].find((each) => typeof each === "function")
    if (done) process.nextTick(done)
    return true
  }
  const end = (...args: WriteArguments): Response => {
    if (state !== "writing") return res
    write(...args)
    state = "complete"
    onAnswer({ status: res.statusCode, headers: res.getHeaders(), body: Buffer.concat(chunks) })
    return res
  }
  const writeHead = (status: number, ...rest: unknown[]): Response => {
    const headers = rest.find((each) => typeof each === "object") ?? {}
    for (const [name, value] of headersIn(headers)) res.setHeader(name, value)
    return res.status(status)
  }

  // A later middleware may wrap these methods, so they stay in place and forward calls once
  // buffering has stopped.
  const whileBuffering =
    (buffered: (...args: never[]) => unknown, real: (...args: never[]) => unknown) =>
    (...args: never[]): unknown =>
      state === "released" ? real.apply(res, args) : buffered(...args)
  Object.assign(res, {
    write: whileBuffering(write, original.write),
    end: whileBuffering(end, original.end),
    writeHead: whileBuffering(writeHead, original.writeHead),
    flushHeaders: whileBuffering(() => undefined, flushHeaders),
  })
  return () => {
    state = "released"
    // The body has already passed through the later middlewares, so their wrappers are removed.
    Object.assign(res, { write: original.write, end: original.end })
  }
}

/** Replaces all of the response's headers. */
export function resetHeaders(res: Response, headers: OutgoingHttpHeaders): void {
  for (const name of res.getHeaderNames()) if (!(name in headers)) res.removeHeader(name)
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined && value !== res.getHeader(name)) res.setHeader(name, value)
}
