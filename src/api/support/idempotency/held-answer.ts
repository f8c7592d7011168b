import type { OutgoingHttpHeaders } from "node:http"
import type { Response } from "express"

export interface HeldAnswer {
  status: number
  headers: OutgoingHttpHeaders
  body: Buffer
}

type Piece = [chunk?: unknown, encoding?: unknown, callback?: unknown]

/** The headers of `writeHead`, which may come as one flat list of names and values. */
const headersIn = (given: object): [string, string][] =>
  Array.isArray(given)
    ? given.flatMap((name, index) => (index % 2 ? [] : [[name, given[index + 1]]]))
    : Object.entries(given)

/**
 * Keeps the route's answer from the client, and hands it to `onAnswer` once it is whole. Whatever is
 * written after that is dropped. The returned function lets the response be sent again.
 */
export function holdAnswer(res: Response, onAnswer: (answer: HeldAnswer) => void): () => void {
  const original = { write: res.write, end: res.end, writeHead: res.writeHead }
  const { flushHeaders } = res
  const chunks: Buffer[] = []
  let state: "writing" | "whole" | "let go" = "writing"

  const write = (...[chunk, encoding, callback]: Piece): boolean => {
    if (typeof chunk === "string")
      chunks.push(Buffer.from(chunk, typeof encoding === "string" ? (encoding as "utf8") : "utf8"))
    if (chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk))
    const done = [chunk, encoding, callback].find((each) => typeof each === "function")
    if (done) process.nextTick(done)
    return true
  }
  const end = (...piece: Piece): Response => {
    if (state !== "writing") return res
    write(...piece)
    state = "whole"
    onAnswer({ status: res.statusCode, headers: res.getHeaders(), body: Buffer.concat(chunks) })
    return res
  }
  const writeHead = (status: number, ...rest: unknown[]): Response => {
    const headers = rest.find((each) => typeof each === "object") ?? {}
    for (const [name, value] of headersIn(headers)) res.setHeader(name, value)
    return res.status(status)
  }

  // A later middleware may have wrapped these, so they stay in place and pass the calls on.
  const heldUntilLetGo =
    (held: (...args: never[]) => unknown, real: (...args: never[]) => unknown) =>
    (...args: never[]): unknown =>
      state === "let go" ? real.apply(res, args) : held(...args)
  Object.assign(res, {
    write: heldUntilLetGo(write, original.write),
    end: heldUntilLetGo(end, original.end),
    writeHead: heldUntilLetGo(writeHead, original.writeHead),
    flushHeaders: heldUntilLetGo(() => undefined, flushHeaders),
  })
  return () => {
    state = "let go"
    // The body has passed the later middlewares once already.
    Object.assign(res, { write: original.write, end: original.end })
  }
}

/** Gives the response exactly these headers. */
export function resetHeaders(res: Response, headers: OutgoingHttpHeaders): void {
  for (const name of res.getHeaderNames()) if (!(name in headers)) res.removeHeader(name)
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined && value !== res.getHeader(name)) res.setHeader(name, value)
}
