import type { Order } from "@medusajs/medusa"
import { allocate, proportion, sum, sumOf } from "../../platform/amounts/allocate"
import type { InvoiceLine } from "../../types/invoices"
import type { Settlement } from "../../types/money"
import { lineName } from "../../types/wording"

const rateOf = (taxLines?: { rate: number }[]): number =>
  Number(sumOf(taxLines ?? [], ({ rate }) => rate).toFixed(4))

const pricedLines = ({ items, shipping_methods, tax_rate }: Order): InvoiceLine[] => [
  ...items.map((item) => ({
    id: item.id,
    name: lineName(item),
    quantity: item.quantity,
    rate: tax_rate ?? rateOf(item.tax_lines),
    total: item.total ?? 0,
    tax: item.tax_total ?? 0,
  })),
  ...shipping_methods.map((method) => ({
    id: method.id,
    name: `Shipping: ${method.shipping_option?.name ?? ""}`,
    quantity: null,
    rate: tax_rate ?? rateOf(method.tax_lines),
    total: method.total ?? 0,
    tax: method.tax_total ?? 0,
  })),
]

/** What was sold, after codes, and less the tax that a gift card has borne. The order must come with its totals. */
export function soldLines(order: Order): InvoiceLine[] {
  const lines = pricedLines(order)
  if (!order.gift_card_tax_total) return lines
  const borne = allocate(
    order.gift_card_tax_total,
    lines.map(({ tax }) => tax),
  )
  return lines.map((line, i) => ({
    ...line,
    total: line.total - borne[i],
    tax: line.tax - borne[i],
  }))
}

/** What the shopper still pays for each line. An order without settlements spreads its refunds over all. */
export function standingLines(order: Order, settlements: Settlement[]): InvoiceLine[] {
  if (order.status === "canceled") return []
  const sold = soldLines(order)
  const totals = sold.map(({ total }) => total)
  const spread = settlements.length
    ? []
    : allocate(Math.min(Math.max(0, order.refunded_total), sum(totals)), totals)
  return sold.map((line, index) => {
    if (!line.total) return line
    const settlement = settlements.find(({ id }) => id === line.id)
    const back = settlement?.paid
      ? proportion(line.total, settlement.paid_back, settlement.paid)
      : (spread[index] ?? 0)
    const quantity = line.quantity && line.quantity - (settlement?.units_back ?? 0)
    return {
      ...line,
      quantity,
      total: line.total - back,
      tax: line.tax - proportion(line.tax, back, line.total),
    }
  })
}

/** What has to be written for the earlier lines to add up to these. */
export function difference(standing: InvoiceLine[], earlier: InvoiceLine[]): InvoiceLine[] {
  const lines = new Map([...earlier, ...standing].map((line) => [line.id, line]))
  return [...lines.values()].flatMap((line) => {
    const change = (field: "quantity" | "total" | "tax"): number =>
      sumOf(standing, (each) => (each.id === line.id ? (each[field] ?? 0) : 0)) -
      sumOf(earlier, (each) => (each.id === line.id ? (each[field] ?? 0) : 0))
    return change("total")
      ? {
          ...line,
          quantity: change("quantity") || null,
          total: change("total"),
          tax: change("tax"),
        }
      : []
  })
}
