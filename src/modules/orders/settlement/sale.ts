// An order's settlements, as they are at the sale.
import type { LineItem, ShippingMethod } from "@medusajs/medusa"
import { allocate, sumOf } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import type { Share } from "./shares"

/** A line or a shipping method. */
export type Sold = Pick<
  Settlement,
  "id" | "quantity" | "total" | "tax" | "tax_rate" | "funded" | "commission"
>

export const UNTOUCHED = {
  ...{ paid: 0, commission: 0, tax_withheld: 0 },
  ...{ paid_back: 0, funded_back: 0, commission_back: 0, tax_back: 0 },
  ...{ units_back: 0, units_withdrawn: 0, units_replaced: 0 },
  ...{ invoiced: 0, invoiced_tax: 0, credited: 0, credited_tax: 0 },
}

/** Of a line or a method that comes with its totals. Orders from early versions of Medusa have one `orderRate`. */
export const priceOf = (
  { total, tax_total, tax_lines }: LineItem | ShippingMethod,
  orderRate: number | null = null,
): Pick<Sold, "total" | "tax" | "tax_rate"> => ({
  total: Math.max(0, Math.round(total ?? 0)),
  tax: Math.max(0, Math.round(tax_total ?? 0)),
  tax_rate:
    orderRate ?? Number(sumOf<{ rate: number }>(tax_lines ?? [], ({ rate }) => rate).toFixed(4)),
})

/** All that the shopper gave for an order: money, gift cards, and the tax that those cards had borne. */
export const worthOf = (share: Share): number =>
  share.paid + share.gift_card_total + share.gift_card_tax_total

/** Shares the order's payment out by the totals, and the tax that is withheld by the taxes. */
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
    ...UNTOUCHED,
    ...each,
    paid: paid[index],
    tax_withheld: withheld[index],
  }))
}
