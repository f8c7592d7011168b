import type { Head } from "../components/document"
import type { PageName, PageProps } from "../config"
import type { Word } from "../words"
import type { Shop } from "./shop"

export type FlashMessage = Word extends infer Each
  ? Each extends `said.${infer Name}`
    ? Name
    : never
  : never

/** A file that is too large to hold in memory. It is never cached. */
export interface StreamedReply {
  type: string
  chunks: AsyncIterable<string>
}

export type Reply =
  | { page: PageName; props: object; head: Head; status?: number }
  | { location: string }
  | { type: string; body: string; headers?: Record<string, string> }
  | StreamedReply

export type Handler = (shop: Shop) => Promise<Reply>

/**
 * One URL of the shop. Its forms post to that URL, and name their action in the field `do`. The
 * first action is the default.
 */
export interface Screen {
  show: Handler
  actions?: Record<string, Handler>
  /** Lets the screen's forms have photos. It throws for a visitor whose files should not even be read. */
  assertMayUpload?(shop: Shop): Promise<unknown>
}

export const page = <Name extends PageName>(
  name: Name,
  props: PageProps<Name>,
  head: Head,
  status?: number,
): Reply => ({ page: name, props, head, status })

/** Redirects, with an optional flash message for the next page to show. */
export const redirect = (address: string, flash?: FlashMessage): Reply => ({
  location: flash ? `${address}${address.includes("?") ? "&" : "?"}said=${flash}` : address,
})

/** An answer for a browser script that belongs to one visitor. */
export const privateJson = (value: object): Reply => ({
  type: "application/json",
  body: JSON.stringify(value),
  headers: { "Cache-Control": "no-store" },
})

export const message = (title: string, text: string, status: number): Reply =>
  page("message", { title, text }, { title, isPrivate: true }, status)

export const notFoundPage = ({ t }: Shop): Reply =>
  message(t("error.missing"), t("error.missingHint"), 404)
