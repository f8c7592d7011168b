import escape from "escape-html"
import { toDecimal } from "../../platform/amounts/currencies"

/** What a mail says. Every part of it is plain text. */
export interface Letter {
  subject: string
  paragraphs: (string | null | undefined)[]
  link?: { label: string; url: string }
}

export interface Message {
  to: string
  subject: string
  text: string
  html: string
}

export const RESET_NOTE =
  "The link works for 15 minutes. If you did not ask for it, you need do nothing."

export const money = (amount: number, code: string): string =>
  `${toDecimal(amount, code)} ${code.toUpperCase()}`

export const listOf = (lines: { quantity: number; title: string }[]): string =>
  lines.map(({ quantity, title }) => `${quantity} × ${title}`).join("\n")

export function render(to: string, { subject, paragraphs, link }: Letter, sender: string): Message {
  const said = paragraphs.filter((each): each is string => Boolean(each))
  const blocks = [
    ...said.map((each) => `<p>${escape(each).replaceAll("\n", "<br>")}</p>`),
    link ? `<p><a href="${escape(link.url)}">${escape(link.label)}</a></p>` : "",
    `<p style="color:#6b7280">${escape(sender)}</p>`,
  ]
  return {
    to,
    subject: subject.replace(/\s+/g, " "),
    text: [...said, ...(link ? [`${link.label}: ${link.url}`] : []), sender].join("\n\n"),
    html: `<!doctype html><meta charset="utf-8"><body style="font-family:sans-serif;line-height:1.5">${blocks.join("")}</body>`,
  }
}
