import type { Order } from "@medusajs/medusa"
import { sumOf } from "../../platform/amounts/allocate"
import { lineName } from "../../platform/language/lines"
import type { InvoiceLine } from "../../types/invoices"
import type { Settlement } from "../../types/money"
import { t } from "./document-messages"

/** The names of an order's lines and shipping methods, those of its swaps last, by id. */
function namesIn({ items, shipping_methods, swaps }: Order): Map<string, string> {
  return new Map(
    [{ additional_items: items, shipping_methods }, ...swaps].flatMap((each) => [
      ...each.additional_items.map((line) => [line.id, lineName(line)] as const),
      ...each.shipping_methods.map(
        ({ id, shipping_option }) =>
          [id, t("invoice.shipping", { name: shipping_option?.name })] as const,
      ),
    ]),
  )
}

function linesOf(
  order: Order,
  settlements: Settlement[],
  amountsOf: (settlement: Settlement) => Pick<InvoiceLine, "total" | "tax"> & { units: number },
): InvoiceLine[] {
  return [...namesIn(order)].flatMap(([id, name]) => {
    const settlement = settlements.find((each) => each.id === id)
    if (!settlement) return []
    const { units, total, tax } = amountsOf(settlement)
    return {
      id,
      name,
      quantity: settlement.quantity ? units : null,
      rate: settlement.tax_rate,
      total,
      tax,
    }
  })
}

/** What was sold, after codes, and less the tax that a gift card has borne. */
export const soldLines = (order: Order, settlements: Settlement[]): InvoiceLine[] =>
  linesOf(order, settlements, ({ quantity, invoiced, invoiced_tax }) => ({
    units: quantity,
    total: invoiced,
    tax: invoiced_tax,
  }))

/** What the shopper still pays for each line. */
export const remainingLines = (order: Order, settlements: Settlement[]): InvoiceLine[] =>
  linesOf(order, settlements, (each) => ({
    units: each.quantity - each.units_back,
    total: each.invoiced - each.credited,
    tax: each.invoiced_tax - each.credited_tax,
  }))

/** What has to be written for the earlier lines to add up to these. */
function difference(remaining: InvoiceLine[], earlier: InvoiceLine[]): InvoiceLine[] {
  const lines = new Map([...earlier, ...remaining].map((line) => [line.id, line]))
  return [...lines.values()].flatMap((line) => {
    const change = (field: "quantity" | "total" | "tax"): number =>
      sumOf(remaining, (each) => (each.id === line.id ? (each[field] ?? 0) : 0)) -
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

/**
 * The lines of each document that is due. New lines, as after an edit or a swap, get an invoice. Changes
 * of earlier lines go into one document, so that a credit note is for just what has gone back.
 */
export function corrections(remaining: InvoiceLine[], earlier: InvoiceLine[]): InvoiceLine[][] {
  const changes = difference(remaining, earlier)
  const isNew = ({ id }: InvoiceLine): boolean => !earlier.some((each) => each.id === id)
  return [changes.filter(isNew), changes.filter((line) => !isNew(line))].filter(
    (lines) => sumOf(lines, ({ total }) => total) !== 0,
  )
}
