import type { Response } from "express"
import { sumOf } from "../../platform/amounts/allocate"
import { calendarIn } from "../../platform/language/calendar"
import { formats } from "../../platform/language/formats"
import { linesOfText } from "../../platform/language/lines"
import { SOURCE_LOCALE } from "../../platform/language/locales"
import { writtenDay } from "../../platform/language/written-days"
import { inLocale } from "../../platform/locale"
import { Parties, PrintTable, sendPrintable } from "../../platform/print"
import type { InvoiceLine, InvoiceSummary } from "../../types/invoices"
import { t } from "./document-messages"
import type { Invoice } from "./models/invoice"

export const referenceOf = ({ kind, number }: Pick<Invoice, "kind" | "number">): string =>
  `${kind === "invoice" ? "INV" : "CN"}-${String(number).padStart(6, "0")}`

export const titleOf = (invoice: Invoice): string =>
  t(`invoice.title.${invoice.kind}`, { reference: referenceOf(invoice) })

export const summaryOf = (invoice: Invoice): InvoiceSummary => ({
  id: invoice.id,
  created_at: invoice.created_at.toISOString(),
  order_id: invoice.order_id,
  kind: invoice.kind,
  reference: referenceOf(invoice),
  total: sumOf(invoice.content.lines, ({ total }) => total),
  currency_code: invoice.content.currency_code,
})

/** An issued document stays in its own language, whoever reads it. */
export const sendInvoice = (res: Response, invoice: Invoice): void =>
  inLocale(invoice.content.locale ?? SOURCE_LOCALE, () => sendInCurrentLocale(res, invoice))

function sendInCurrentLocale(res: Response, invoice: Invoice): void {
  const {
    seller,
    buyer,
    order_number,
    ordered_on,
    issued_on = calendarIn("UTC").dayOf(invoice.created_at),
    currency_code,
    corrects,
    lines,
    gift_card_total,
  } = invoice.content
  const amountsOf = (selectedLines: InvoiceLine[]): string[] =>
    [
      sumOf(selectedLines, ({ total, tax }) => total - tax),
      sumOf(selectedLines, ({ tax }) => tax),
      sumOf(selectedLines, ({ total }) => total),
    ].map((amount) => formats.moneyWithCode(amount, currency_code))
  const rates = [...new Set(lines.map(({ rate }) => rate))].sort((a, b) => a - b)
  const details = linesOfText(
    t("invoice.issuedOn", { day: writtenDay(issued_on) }),
    t("invoice.order", { number: order_number, day: writtenDay(ordered_on) }),
    corrects && t("invoice.corrects", { reference: corrects }),
    gift_card_total
      ? t("invoice.paidByGiftCard", {
          amount: formats.moneyWithCode(gift_card_total, currency_code),
        })
      : null,
  )
  sendPrintable(
    res,
    titleOf(invoice),
    <>
      <Parties
        of={{
          [t("invoice.seller")]: seller,
          [t("invoice.buyer")]: buyer,
          [t("invoice.details")]: details,
        }}
      />
      <PrintTable
        head={[
          t("invoice.item"),
          t("invoice.quantity"),
          t("invoice.rate"),
          t("invoice.net"),
          t("invoice.tax"),
          t("invoice.total"),
        ]}
        rows={lines.map((line) => [
          line.name,
          line.quantity,
          formats.percent(line.rate),
          ...amountsOf([line]),
        ])}
      />
      <PrintTable
        head={[t("invoice.taxRate"), t("invoice.net"), t("invoice.tax"), t("invoice.total")]}
        rows={rates.map((rate) => [
          formats.percent(rate),
          ...amountsOf(lines.filter((line) => line.rate === rate)),
        ])}
        foot={[t("invoice.total"), ...amountsOf(lines)]}
      />
    </>,
  )
}
