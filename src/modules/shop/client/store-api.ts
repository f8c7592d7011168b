import qs from "qs"
import type { Send } from "./connection"
import { writeCache, readCache } from "./response-cache"

export type Query = Record<string, string | number | boolean | string[] | null | undefined>

/** An error answer from the API, or the shop's own refusal with a sentence for the shopper. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly status = 400,
    /** A concurrent request caused the error, so a retry may succeed. */
    readonly isBusy = false,
  ) {
    super(message)
  }
}

const BUSY_CODES = ["invalid_state_error", "idempotency_key_in_use"]

/**
 * Makes a `catch` handler that turns a refusal with one of these statuses into undefined, and
 * rethrows any other error.
 */
export const ignoreStatus =
  (...statuses: number[]) =>
  (error: unknown): undefined => {
    if (error instanceof Refused && statuses.includes(error.status)) return undefined
    throw error
  }

/**
 * A template tag that encodes the values in a path, so that they cannot reach another route:
 * route`/carts/${id}`.
 */
export const route = (parts: TemplateStringsArray, ...values: string[]): string =>
  String.raw(parts, ...values.map((value) => encodeURIComponent(value.toWellFormed())))

/**
 * The paths whose answers can be cached under the revision: `SHARED_PATHS` for everyone, and
 * `PRICED_PATHS` only for visitors who are not signed in.
 */
const SHARED_PATHS =
  /^\/(marketplace|regions|product-categories|stores|reviews|custom-fields|shipping-options)$/
const PRICED_PATHS = /^\/(products|search)$/

/** A client of the routes below `/store`, on behalf of one visitor. */
export class StoreApi {
  revision: string | null = null
  /**
   * Whether everything read so far can be cached under the revision, so that the page can be too.
   */
  isShareable = true
  /** Gives a write's idempotency key. It is set while a form is being handled. */
  keyFor?: (method: string, path: string, body?: object) => string

  constructor(
    private readonly send: Send,
    public token?: string,
  ) {}

  /** Reads the revision that answers are cached under. Call this before any other read. */
  async begin(): Promise<void> {
    this.revision = JSON.parse(await this.call("GET", "/revision")).revision
  }

  async get<T>(path: string, query: Query = {}): Promise<T> {
    const address =
      path + qs.stringify(query, { addQueryPrefix: true, arrayFormat: "brackets", skipNulls: true })
    const isCacheable = SHARED_PATHS.test(path) || (PRICED_PATHS.test(path) && !this.token)
    const revision = isCacheable ? this.revision : null
    this.isShareable &&= isCacheable

    const cached = readCache<T>(revision, `/store${address}`)
    if (cached) return cached
    const text = await this.call("GET", address)
    const answer = JSON.parse(text)
    writeCache(revision, `/store${address}`, answer, 3 * text.length)
    return answer
  }

  getPage(path: string): Promise<string> {
    this.isShareable = false
    return this.call("GET", path)
  }

  post<T>(path: string, body: object = {}, headers: Record<string, string> = {}): Promise<T> {
    return this.write("POST", path, body, headers)
  }

  delete<T>(path: string): Promise<T> {
    return this.write("DELETE", path)
  }

  private async write<T>(
    ...[method, path, body, headers]: Parameters<StoreApi["call"]>
  ): Promise<T> {
    this.isShareable = false
    const key = this.keyFor && { "idempotency-key": this.keyFor(method, path, body) }
    return parseAnswer(await this.call(method, path, body, { ...key, ...headers }))
  }

  private async call(
    method: string,
    path: string,
    body?: object,
    headers: Record<string, string> = {},
  ): Promise<string> {
    if (this.token) headers.authorization = `Bearer ${this.token}`
    const { status, text } = await this.send({ method, path: `/store${path}`, headers, body })
    if (status < 300) return text
    const { message = text.slice(0, 200), code = "" } =
      parseAnswer<Record<string, string | undefined>>(text)
    throw new Refused(message, status, BUSY_CODES.includes(code))
  }
}

/** Parses an answer. Some of Medusa's routes answer with a bare word instead of JSON. */
const parseAnswer = <T>(text: string): T => (text.startsWith("{") ? JSON.parse(text) : ({} as T))
