import type { EntryType } from "../types/money"
import { proportion } from "./allocate"
import { worthOf, worthReturned, type Paid } from "./refunds"

/** A store order's terms as frozen at the sale, and what has happened to it since. */
export interface Sale extends Paid {
  marketplace_discount: number
  commission: number
  tax_withheld: number
  isCanceled: boolean
}

export type Standing = Record<Exclude<EntryType, "adjustment" | `payout${string}`>, number>

/**
 * What a captured order's entries of each type must add up to. Reversals are worked out from all
 * refunds together, so rounding never piles up, and the last refund undoes the sale exactly.
 */
export function standingOf(sale: Sale): Standing {
  const { paid, refunded, commission, tax_withheld, marketplace_discount } = sale
  const worth = worthOf(sale)
  const undone = (amount: number): number =>
    sale.isCanceled ? amount : worth && proportion(amount, worthReturned(sale), worth)
  return {
    sale: paid,
    marketplace_funding: sale.gift_card_total + marketplace_discount,
    commission: 0 - commission,
    tax_withheld: 0 - tax_withheld,
    refund: 0 - refunded,
    marketplace_funding_reversal: 0 - sale.gift_card_refunded - undone(marketplace_discount),
    commission_reversal: undone(commission),
    tax_withheld_reversal: undone(tax_withheld),
  }
}

/** Commission and tax, less what the marketplace funded. Below zero when it funded more. */
export function marketplaceShareOf(sale: Sale): number {
  const { sale: _sale, refund: _refund, ...between } = standingOf(sale)
  return Object.values(between).reduce((total, amount) => total - amount, 0)
}
