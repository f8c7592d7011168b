import type { Context } from "./context"
import { defineMessages } from "./language/catalogue"
import { lineName } from "./language/lines"
import { settings } from "./settings/settings"

const t = defineMessages("mail", {
  reason: "The reason: {reason}",
  turnOff: "You can turn this mail off under Settings > Mail.",
})

/** A line of a table of amounts. */
export type Row = [label: string, amount: string]

/** What a mail says. Every part of it is plain text. */
export interface Letter {
  subject: string
  paragraphs: (string | Row[] | null | undefined)[]
  link?: { label: string; url: string }
}

/** Each address gets a message of its own. */
export type Post = [to: string[], letter: Letter]

/** Works out who is told what about an event. It runs as the system, and is tried again if it throws. */
export type Composer<Data = never> = (data: Data, context: Context) => Promise<Post[]>

export const listOf = (
  lines: { quantity: number; title: string; description?: string | null }[],
): string => lines.map((line) => `${line.quantity} × ${lineName(line)}`).join("\n")

/** Links are made from PUBLIC_URL alone, never from a request or a store's link templates. */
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

export const because = (reason?: string | null): string | undefined =>
  reason ? t("reason", { reason }) : undefined

/** The last paragraph of a mail that staff can do without. */
export const howToTurnOff = (): string => t("turnOff")
