import qs from "qs"
import type { Send } from "./connection"
import { keep, recall } from "./response-cache"

export type Query = Record<string, string | number | boolean | string[] | null | undefined>

/** An answer of the API that is no success, or a sentence for the shopper in place of one. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly status = 400,
    /** Another request was in the way, so the same one may well succeed in a moment. */
    readonly isBusy = false,
  ) {
    super(message)
  }
}

const BUSY_CODES = ["invalid_state_error", "idempotency_key_in_use"]

/** For `catch`: these statuses mean that there is no such thing, and anything else is still thrown. */
export const unless =
  (...statuses: number[]) =>
  (error: unknown): undefined => {
    if (error instanceof Refused && statuses.includes(error.status)) return undefined
    throw error
  }

/** A path whose values cannot reach another route: route`/carts/${id}`. */
export const route = (parts: TemplateStringsArray, ...values: string[]): string =>
  String.raw(parts, ...values.map((value) => encodeURIComponent(value.toWellFormed())))

/** What `/store/revision` speaks for: for everyone, and for those who are not signed in. */
const SHARED =
  /^\/(marketplace|regions|product-categories|stores|reviews|custom-fields|shipping-options)$/
const PRICED = /^\/(products|search)$/

/** The routes below `/store`, as one visitor gets them. */
export class StoreApi {
  revision: string | null = null
  /** Whether all that has been read so far holds for as long as the revision does. */
  isShareable = true
  /** Set while a form is being handled. */
  keyFor?: (method: string, path: string, body?: object) => string

  constructor(
    private readonly send: Send,
    public token?: string,
  ) {}

  /** Learns the revision, under which answers are kept. Call it before any other read. */
  async begin(): Promise<void> {
    this.revision = JSON.parse(await this.call("GET", "/revision")).revision
  }

  async get<T>(path: string, query: Query = {}): Promise<T> {
    const address =
      path + qs.stringify(query, { addQueryPrefix: true, arrayFormat: "brackets", skipNulls: true })
    const isCovered = SHARED.test(path) || (PRICED.test(path) && !this.token)
    const revision = isCovered ? this.revision : null
    this.isShareable &&= isCovered

    const known = recall<T>(revision, `/store${address}`)
    if (known) return known
    const text = await this.call("GET", address)
    const answer = JSON.parse(text)
    keep(revision, `/store${address}`, answer, 3 * text.length)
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
    return parsed(await this.call(method, path, body, { ...key, ...headers }))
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
      parsed<Record<string, string | undefined>>(text)
    throw new Refused(message, status, BUSY_CODES.includes(code))
  }
}

/** Some of Medusa's routes answer with a bare word. */
const parsed = <T>(text: string): T => (text.startsWith("{") ? JSON.parse(text) : ({} as T))
