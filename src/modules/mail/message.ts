import escape from "escape-html"
import type { Letter } from "../../platform/letters"

export interface Message {
  to: string
  subject: string
  text: string
  html: string
}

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
