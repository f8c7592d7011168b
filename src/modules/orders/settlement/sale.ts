// Builds an order's settlements at the time of the sale.
import type { LineItem, ShippingMethod } from "@medusajs/medusa"
import { allocate, sumOf } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import type { Share } from "./shares"

/** A line or a shipping method. */
export type Sold = Pick<
  Settlement,
  "id" | "quantity" | "total" | "tax" | "tax_rate" | "funded" | "commission"
>

export const ZERO_AMOUNTS = {
  paid: 0,
  commission: 0,
  tax_withheld: 0,
  paid_back: 0,
  funded_back: 0,
  commission_back: 0,
  tax_back: 0,
  units_back: 0,
  units_withdrawn: 0,
  units_replaced: 0,
  left_out: 0,
  units_left_out: 0,
  invoiced: 0,
  invoiced_tax: 0,
  credited: 0,
  credited_tax: 0,
}

/**
 * The total, tax and tax rate of a line or a shipping method that has been loaded with its totals.
 * An order from an early version of Medusa has a single `orderRate`.
 */
export const priceOf = (
  { total, tax_total, tax_lines }: LineItem | ShippingMethod,
  orderRate: number | null = null,
): Pick<Sold, "total" | "tax" | "tax_rate"> => ({
  total: Math.max(0, Math.round(total ?? 0)),
  tax: Math.max(0, Math.round(tax_total ?? 0)),
  tax_rate:
    orderRate ?? Number(sumOf<{ rate: number }>(tax_lines ?? [], ({ rate }) => rate).toFixed(4)),
})

/**
 * Everything that the shopper gave for an order: money, gift cards, and the tax already paid on
 * those cards.
 */
export const worthOf = (share: Share): number =>
  share.paid + share.gift_card_total + share.gift_card_tax_total

/**
 * Allocates the order's payment in proportion to the totals, and the withheld tax in proportion to
 * the taxes.
 */
export function settlementsOf(sold: Sold[], share: Share, withholdsTax: boolean): Settlement[] {
  const paid = allocate(
    worthOf(share),
    sold.map(({ total }) => total),
  )
  const taxPaid = Math.max(0, sumOf(sold, ({ tax }) => tax) - share.gift_card_tax_total)
  const withheld = allocate(
    withholdsTax ? taxPaid : 0,
    sold.map(({ tax }) => tax),
  )
  return sold.map((each, index) => ({
    ...ZERO_AMOUNTS,
    ...each,
    paid: paid[index],
    tax_withheld: withheld[index],
  }))
}
