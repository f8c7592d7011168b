import type { Context } from "./context"
import { defineMessages } from "./language/catalogue"
import { lineName } from "./language/lines"
import { inLocale } from "./locale"
import { settings } from "./settings/settings"

const t = defineMessages("mail", {
  reason: "The reason: {reason}",
  turnOff: "You can turn this mail off under Settings > Mail.",
})

/** One row of a table of amounts in an email. */
export type Row = [label: string, amount: string]

/** The content of an email. Every part is plain text. */
export interface Letter {
  subject: string
  paragraphs: (string | Row[] | null | undefined)[]
  link?: { label: string; url: string }
  /** The language that the letter is written in. */
  locale?: string
}

/** A letter and its recipients. Each address gets a separate email. */
export type Post = [to: string[], letter: Letter]

/** Recipients who read one language. */
export interface Audience {
  to: string[]
  locale: string
}

/** Writes a letter in the language of its recipients. */
export const postTo = ({ to, locale }: Audience, write: () => Letter): Post => [
  to,
  { ...inLocale(locale, write), locale },
]

/** Empties an audience if a condition holds. A project's `letterWriting` hook still sees the letter. */
export const unless = (condition: unknown, audience: Audience): Audience =>
  condition ? { ...audience, to: [] } : audience

/** Builds the emails for an event. A composer runs as the system, and is retried if it throws. */
export type Composer<Data = never> = (data: Data, context: Context) => Promise<Post[]>

export const listOf = (
  lines: { quantity: number; title: string; description?: string | null }[],
): string => lines.map((line) => `${line.quantity} × ${lineName(line)}`).join("\n")

/** Links are built from PUBLIC_URL only, never from a request or from a store's link templates. */
export const dashboardLink = (label: string, page: string): Letter["link"] => ({
  label,
  url: `${settings().publicUrl}/app${page}`,
})

export const storefrontLink = (
  label: string,
  page: string,
  query?: Record<string, string>,
): Letter["link"] => ({
  label,
  url: `${settings().storefrontUrl}${page}${query ? `?${new URLSearchParams(query)}` : ""}`,
})

/** Returns the paragraph that gives the reason for a decision, if there is a reason. */
export const because = (reason?: string | null): string | undefined =>
  reason ? t("reason", { reason }) : undefined

/** The last paragraph of an email that staff can turn off. */
export const howToTurnOff = (): string => t("turnOff")
