import type { Order } from "@medusajs/medusa"
import { sumOf } from "../../platform/amounts/allocate"
import { lineName } from "../../platform/language/lines"
import type { InvoiceLine } from "../../types/invoices"
import type { Settlement } from "../../types/money"
import { t } from "./document-messages"

/**
 * The names of an order's lines and shipping methods by id. The ones that swaps added come last.
 */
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

/**
 * The lines as they were sold: after discount codes, and without the tax that a gift card has
 * already paid.
 */
export const soldLines = (order: Order, settlements: Settlement[]): InvoiceLine[] =>
  linesOf(order, settlements, ({ quantity, units_left_out, invoiced, invoiced_tax }) => ({
    units: quantity - units_left_out,
    total: invoiced,
    tax: invoiced_tax,
  })).filter(({ quantity, total }) => quantity !== 0 || total)

/** The lines as they stand now, less everything that has been credited. */
export const remainingLines = (order: Order, settlements: Settlement[]): InvoiceLine[] =>
  linesOf(order, settlements, (each) => ({
    units: each.quantity - each.units_back,
    total: each.invoiced - each.credited,
    tax: each.invoiced_tax - each.credited_tax,
  }))

/** The lines that have to be added to the `earlier` lines, so that they add up to `remaining`. */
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
 * The lines of each correcting document that is due. New lines, as after an edit or a swap, get an
 * invoice. Changes to earlier lines go into a separate document, so that a credit note covers only
 * what has been given back.
 */
export function corrections(remaining: InvoiceLine[], earlier: InvoiceLine[]): InvoiceLine[][] {
  const changes = difference(remaining, earlier)
  const isNew = ({ id }: InvoiceLine): boolean => !earlier.some((each) => each.id === id)
  return [changes.filter(isNew), changes.filter((line) => !isNew(line))].filter(
    (lines) => sumOf(lines, ({ total }) => total) !== 0,
  )
}
