import escape from "escape-html"
import { defineMessages } from "../../platform/language/catalogue"
import { directionOf, SOURCE_LOCALE } from "../../platform/language/locales"
import type { Letter, Row } from "../../platform/letters"
import { inLocale } from "../../platform/locale"
import type { Marketplace } from "../../types/marketplace"

export interface Message {
  to: string
  replyTo?: string
  subject: string
  text: string
  html: string
}

const t = defineMessages("mail", { "plainText.label": "{label}:" })

const escapeWithBreaks = (text: string): string => escape(text).replaceAll("\n", "<br>")

const tableHtml = (rows: Row[], end: "left" | "right"): string => `
  <table width="100%" cellpadding="0" cellspacing="0" style="margin:0 0 16px;border-top:1px solid #e7e2db">${rows
    .map(
      ([label, amount]) => `<tr style="vertical-align:top">
        <td style="padding:6px 0;padding-${end}:16px;border-bottom:1px solid #e7e2db">${escapeWithBreaks(label)}</td>
        <td align="${end}" style="padding:6px 0;border-bottom:1px solid #e7e2db;white-space:nowrap">${escape(amount)}</td></tr>`,
    )
    .join("")}</table>`

/** Mail clients reliably support only inline styles without logical properties, and only tables for layout. */
function htmlOf(letter: Letter, parts: (string | Row[])[], brand: Marketplace): string {
  const { subject, link, locale = SOURCE_LOCALE } = letter
  const direction = directionOf(locale)
  const end = direction === "rtl" ? "left" : "right"
  const { name, logo, strong_color, support_email } = brand
  const blocks = [
    logo
      ? `<img src="${escape(logo)}" alt="" height="40" style="vertical-align:middle;margin-${end}:10px">`
      : "",
    `<strong style="font-size:20px;color:${strong_color};vertical-align:middle">${escape(name)}</strong>`,
    `<h1 style="font-size:22px;line-height:1.3;margin:24px 0 16px">${escape(subject)}</h1>`,
    ...parts.map((part) =>
      typeof part === "string"
        ? `<p style="margin:0 0 16px">${escapeWithBreaks(part)}</p>`
        : tableHtml(part, end),
    ),
    link
      ? `<p style="margin:24px 0"><a href="${escape(link.url)}" style="display:inline-block;padding:12px 22px;border-radius:24px;background:${strong_color};color:#fff;font-weight:bold;text-decoration:none">${escape(link.label)}</a></p>`
      : "",
    `<p style="margin:24px 0 0;font-size:13px;color:#655e57">${escape([name, support_email].filter(Boolean).join(" · "))}</p>`,
  ]
  return `<!doctype html><html lang="${escape(locale)}" dir="${direction}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<body style="margin:0;padding:16px;background:#f6f3ee;color:#211d1a;font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere">
<div dir="${direction}" style="max-width:560px;margin:0 auto;padding:28px;border-radius:12px;background:#fff">${blocks.join("\n")}</div></body></html>`
}

export function render(to: string, letter: Letter, brand: Marketplace): Message {
  const { subject, paragraphs, link } = letter
  const parts = paragraphs.filter((each): each is string | Row[] => Boolean(each?.length))
  const labelled = (label: string, value: string): string =>
    `${inLocale(letter.locale, () => t("plainText.label", { label }))} ${value}`
  const text = [
    ...parts.map((part) =>
      typeof part === "string" ? part : part.map((row) => labelled(...row)).join("\n"),
    ),
    link && labelled(link.label, link.url),
    [brand.name, brand.support_email].filter(Boolean).join("\n"),
  ]
  return {
    to,
    replyTo: brand.support_email ?? undefined,
    subject: subject.replace(/\s+/g, " "),
    text: text.filter(Boolean).join("\n\n"),
    html: htmlOf(letter, parts, brand),
  }
}
