import { openAsBlob } from "node:fs"
import { TAGS } from "../../browsing/cache-tags"
import type { Send } from "./connection"
import type { PageDependencies } from "./dependencies"
import { type PublicReads, type Query, queryString } from "./public-reads"

export type { Query }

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

/** A client of the routes below `/store`, on behalf of one visitor. */
export class StoreApi {
  /** Gives a write's idempotency key. It is set while a form is being handled. */
  keyFor?: (method: string, path: string, body?: object) => string

  constructor(
    private readonly send: Send,
    private readonly reader: PublicReads,
    private readonly dependencies: PageDependencies,
    private bearerToken?: string,
  ) {}

  /** The signed-in shopper's token. A page that reads it is cached only for visitors who have none. */
  get token(): string | undefined {
    this.dependencies.addCookie("token", this.bearerToken)
    return this.bearerToken
  }

  set token(token: string | undefined) {
    this.bearerToken = token
  }

  /** As `GET /store/revision` gave it when the request arrived. A page that reads it ends with any change. */
  get revision(): string | null {
    this.dependencies.cacheTags.add(TAGS.anything)
    return this.reader.revision
  }

  /** Set this to false to keep the page out of the cache. */
  get isShareable(): boolean {
    return this.dependencies.isShareable
  }

  set isShareable(isShareable: boolean) {
    this.dependencies.isShareable &&= isShareable
  }

  async get<T>(path: string, query: Query = {}): Promise<T> {
    const address = (): string => path + queryString(query)
    if (!this.reader.isPublic(path, query)) return JSON.parse(await this.getPage(address()))
    const read = await this.reader.read(path, query, async () =>
      JSON.parse(await this.call("GET", address())),
    )
    this.dependencies.addRead(read)
    return read.answer as T
  }

  getPage(path: string): Promise<string> {
    this.isShareable = false
    return this.call("GET", path, undefined, this.credentials())
  }

  post<T>(path: string, body: object = {}, headers: Record<string, string> = {}): Promise<T> {
    return this.write("POST", path, body, headers)
  }

  /** Sends files to a route for uploads, and returns their keys. */
  async upload(path: string, files: Express.Multer.File[]): Promise<string[]> {
    if (!files.length) return []
    const form = new FormData()
    for (const file of files) form.append("files", await openAsBlob(file.path), file.originalname)
    // A form has no JSON for `keyFor` to tell it from another by.
    const key = this.keyFor?.(
      "POST",
      path,
      files.map(({ originalname, size }) => [originalname, size]),
    )
    const { uploads } = await this.post<{ uploads: { key: string }[] }>(
      path,
      form,
      key ? { "idempotency-key": key } : {},
    )
    return uploads.map(({ key }) => key)
  }

  delete<T>(path: string): Promise<T> {
    return this.write("DELETE", path)
  }

  private async write<T>(
    ...[method, path, body, headers]: Parameters<StoreApi["call"]>
  ): Promise<T> {
    this.isShareable = false
    const key = this.keyFor && { "idempotency-key": this.keyFor(method, path, body) }
    return parseAnswer(
      await this.call(method, path, body, { ...key, ...headers, ...this.credentials() }),
    )
  }

  private credentials(): Record<string, string> {
    return this.bearerToken ? { authorization: `Bearer ${this.bearerToken}` } : {}
  }

  private async call(
    method: string,
    path: string,
    body?: object,
    headers: Record<string, string> = {},
  ): Promise<string> {
    const { status, text } = await this.send({ method, path: `/store${path}`, headers, body })
    if (status < 300) return text
    const { message = text.slice(0, 200), code = "" } =
      parseAnswer<Record<string, string | undefined>>(text)
    throw new Refused(message, status, BUSY_CODES.includes(code))
  }
}

/** Parses an answer. Some of Medusa's routes answer with a bare word instead of JSON. */
const parseAnswer = <T>(text: string): T => (text.startsWith("{") ? JSON.parse(text) : ({} as T))
