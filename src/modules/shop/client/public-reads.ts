import qs from "qs"

export type Query = Record<string, string | number | boolean | string[] | null | undefined>

export const queryString = (query: Query): string =>
  qs.stringify(query, { addQueryPrefix: true, arrayFormat: "brackets", skipNulls: true })

/** An answer, with what the page cache needs to know about it. */
export interface Read {
  answer: object
  cacheTags: string[]
  expiresAt: number
}

/** Gives one request to the shop the answers that all visitors share. */
export interface PublicReads {
  readonly revision: string | null
  /** Whether this shopper gets the answer that every visitor gets. */
  isPublic(path: string, query: Query): boolean
  /** `request` asks the route itself, as a visitor. The answer is shared, so it must not be changed. */
  read(path: string, query: Query, request: () => Promise<object>): Promise<Read>
}
