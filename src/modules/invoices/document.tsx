import type { Response } from "express"
import { sumOf } from "../../platform/amounts/allocate"
import { formats } from "../../platform/language/formats"
import { linesOfText } from "../../platform/language/lines"
import { Parties, PrintTable, sendPrintable } from "../../platform/print"
import type { InvoiceLine, InvoiceSummary } from "../../types/invoices"
import type { Invoice } from "./models/invoice"

export const referenceOf = ({ kind, number }: Pick<Invoice, "kind" | "number">): string =>
  `${kind === "invoice" ? "INV" : "CN"}-${String(number).padStart(6, "0")}`

export const titleOf = (invoice: Invoice): string =>
  `${invoice.kind === "invoice" ? "Invoice" : "Credit note"} ${referenceOf(invoice)}`

export const summaryOf = (invoice: Invoice): InvoiceSummary => ({
  id: invoice.id,
  created_at: invoice.created_at.toISOString(),
  order_id: invoice.order_id,
  kind: invoice.kind,
  reference: referenceOf(invoice),
  total: sumOf(invoice.content.lines, ({ total }) => total),
  currency_code: invoice.content.currency_code,
})

export function sendInvoice(res: Response, invoice: Invoice): void {
  const {
    seller,
    buyer,
    order_number,
    ordered_on,
    currency_code,
    corrects,
    lines,
    gift_card_total,
  } = invoice.content
  const amountsOf = (some: InvoiceLine[]): string[] =>
    [
      sumOf(some, ({ total, tax }) => total - tax),
      sumOf(some, ({ tax }) => tax),
      sumOf(some, ({ total }) => total),
    ].map((amount) => formats.moneyWithCode(amount, currency_code))
  const rates = [...new Set(lines.map(({ rate }) => rate))].sort((a, b) => a - b)
  const details = linesOfText(
    `Issued on ${invoice.created_at.toISOString().slice(0, 10)}`,
    `Order #${order_number} of ${ordered_on}`,
    corrects && `Corrects ${corrects}`,
    gift_card_total
      ? `${formats.moneyWithCode(gift_card_total, currency_code)} paid by gift card`
      : null,
  )
  sendPrintable(
    res,
    titleOf(invoice),
    <>
      <Parties of={{ Seller: seller, Buyer: buyer, Details: details }} />
      <PrintTable
        head={["Item", "Quantity", "Rate", "Net", "Tax", "Total"]}
        rows={lines.map((line) => [
          line.name,
          line.quantity,
          `${line.rate}%`,
          ...amountsOf([line]),
        ])}
      />
      <PrintTable
        head={["Tax rate", "Net", "Tax", "Total"]}
        rows={rates.map((rate) => [
          `${rate}%`,
          ...amountsOf(lines.filter((line) => line.rate === rate)),
        ])}
        foot={["Total", ...amountsOf(lines)]}
      />
    </>,
  )
}
