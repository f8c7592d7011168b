// An order's amounts, as they are stored when it is placed. No later code or strategy changes them.
import type { LineItem, Order, ShippingMethod } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { sumOf } from "../../../platform/amounts/allocate"

const LINE_AMOUNTS = [
  "subtotal",
  "discount_total",
  "raw_discount_total",
  "tax_total",
  "total",
  "original_tax_total",
  "original_total",
] as const

/** Those of a line or a shipping method. */
type LineAmounts = Partial<Record<(typeof LINE_AMOUNTS)[number], number | null>>

export type GiftCardTotals = Pick<Order, "gift_card_total" | "gift_card_tax_total">

export type OrderTotals = GiftCardTotals &
  Record<
    | "subtotal"
    | "discount_total"
    | "raw_discount_total"
    | "shipping_total"
    | "item_tax_total"
    | "shipping_tax_total"
    | "tax_total"
    | "total",
    number
  >

export interface OrderAmounts {
  totals: OrderTotals
  /** By the id of the line or the shipping method. */
  lines: Record<string, LineAmounts>
}

/** Each must come with its totals. */
export interface Contents {
  items: LineItem[]
  shipping_methods: ShippingMethod[]
}

function totalsOf(
  { items, shipping_methods }: Contents,
  { gift_card_total, gift_card_tax_total }: GiftCardTotals,
): OrderTotals {
  const subtotal = sumOf(items, (line) => line.subtotal)
  const raw_discount_total = sumOf(items, (line) => line.raw_discount_total)
  const discount_total = Math.round(raw_discount_total)
  const shipping_total = sumOf(shipping_methods, (method) => method.subtotal)
  const item_tax_total = sumOf(items, (line) => line.tax_total)
  const shipping_tax_total = sumOf(shipping_methods, (method) => method.tax_total)
  const tax_total = item_tax_total + shipping_tax_total - gift_card_tax_total
  return {
    ...{ subtotal, discount_total, raw_discount_total, shipping_total },
    ...{ item_tax_total, shipping_tax_total, tax_total, gift_card_total, gift_card_tax_total },
    total: subtotal + shipping_total + tax_total - discount_total - gift_card_total,
  }
}

const amountsOfLine = (line: LineAmounts): LineAmounts =>
  Object.fromEntries(LINE_AMOUNTS.map((name) => [name, line[name]]))

export function amountsOfOrder(contents: Contents, cards: GiftCardTotals): OrderAmounts {
  const lines = [...contents.items, ...contents.shipping_methods]
  return {
    totals: totalsOf(contents, cards),
    lines: Object.fromEntries(lines.map((line) => [line.id, amountsOfLine(line)])),
  }
}

/**
 * Puts stored amounts in place of those that Medusa has just worked out. An order that has other
 * lines than the stored ones, as in the preview of an edit, is added up again.
 */
export function applyAmounts(order: Order, { totals, lines }: OrderAmounts): void {
  const own = [...order.items, ...order.shipping_methods]
  for (const line of own) Object.assign(line, lines[line.id])
  const isAsStored = own.length === Object.keys(lines).length && own.every(({ id }) => id in lines)
  Object.assign(order, isAsStored ? totals : totalsOf(order, totals))
}

export async function storeAmounts(
  manager: EntityManager,
  rows: (OrderAmounts & { order_id: string })[],
): Promise<void> {
  await manager.query(
    `INSERT INTO markethall_order_amounts
     SELECT * FROM jsonb_populate_recordset(NULL::markethall_order_amounts, $1)
     ON CONFLICT (order_id) DO UPDATE SET totals = excluded.totals, lines = excluded.lines`,
    [JSON.stringify(rows)],
  )
}
