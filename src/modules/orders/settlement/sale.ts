// A store order's settlements, as they are at the sale.
import { allocate, sumOf } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import type { Share } from "./shares"

/** A line or a shipping method. */
export interface Sold extends Pick<Settlement, "id" | "quantity" | "funded" | "commission"> {
  /** After all codes, with tax. */
  total: number
  tax: number
}

type Terms = Omit<Sold, "total" | "tax"> & Pick<Settlement, "paid" | "tax_withheld">

/** Shares the order's payment out by the totals, and the tax that is withheld by the taxes. */
export function termsOf(sold: Sold[], share: Share, withholdsTax: boolean): Terms[] {
  const worth = share.paid + share.gift_card_total + share.gift_card_tax_total
  const paid = allocate(
    worth,
    sold.map(({ total }) => total),
  )
  const taxPaid = Math.max(0, sumOf(sold, ({ tax }) => tax) - share.gift_card_tax_total)
  const withheld = allocate(
    withholdsTax ? taxPaid : 0,
    sold.map(({ tax }) => tax),
  )
  return sold.map(({ total, tax, ...terms }, index) => ({
    ...terms,
    paid: paid[index],
    tax_withheld: withheld[index],
  }))
}
