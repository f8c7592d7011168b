import type { EntryType } from "../types/money"
import { proportion } from "./allocate"

/** A store order's terms as frozen at the sale, and what has happened to it since. */
export interface Sale {
  paid: number
  gift_card_total: number
  marketplace_discount: number
  commission: number
  tax_withheld: number
  refunded: number
  isCanceled: boolean
}

export type Standing = Record<Exclude<EntryType, "adjustment" | `payout${string}`>, number>

/**
 * What a captured order's entries of each type must add up to. Reversals are worked out from all
 * refunds together, so rounding never piles up, and the last refund undoes the sale exactly.
 */
export function standingOf(sale: Sale): Standing {
  const { paid, refunded, commission, tax_withheld } = sale
  const funding = sale.gift_card_total + sale.marketplace_discount
  const undone = (amount: number): number =>
    sale.isCanceled ? amount : paid ? proportion(amount, refunded, paid) : 0
  return {
    sale: paid,
    marketplace_funding: funding,
    commission: 0 - commission,
    tax_withheld: 0 - tax_withheld,
    refund: 0 - refunded,
    marketplace_funding_reversal: 0 - undone(funding),
    commission_reversal: undone(commission),
    tax_withheld_reversal: undone(tax_withheld),
  }
}

/** Commission and tax, less what the marketplace funded. Below zero when it funded more. */
export function marketplaceShareOf(sale: Sale): number {
  const { sale: _sale, refund: _refund, ...between } = standingOf(sale)
  return Object.values(between).reduce((total, amount) => total - amount, 0)
}
