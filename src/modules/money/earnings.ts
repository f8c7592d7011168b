import { sumOf } from "../../platform/amounts/allocate"
import type { EntryType, Settlement } from "../../types/money"
import type { Tender } from "../orders/settlement/refunds"

export type EarningsByType = Record<Exclude<EntryType, "adjustment" | `payout${string}`>, number>

/** What a captured order's ledger entries of each type must add up to. */
export function earningsByType(tender: Tender, settlements: Settlement[]): EarningsByType {
  const total = (field: Exclude<keyof Settlement, "id">): number =>
    sumOf(settlements, (each) => each[field])
  return {
    sale: tender.paid,
    marketplace_funding: tender.gift_card_total + total("funded"),
    commission: 0 - total("commission"),
    tax_withheld: 0 - total("tax_withheld"),
    refund: 0 - tender.refunded,
    marketplace_funding_reversal: 0 - tender.gift_card_refunded - total("funded_back"),
    commission_reversal: total("commission_back"),
    tax_withheld_reversal: total("tax_back"),
  }
}

/** What the `gift_card_amount` of an order's ledger entries of each type must add up to. */
export const giftCardAmountsOf = (tender: Tender): Partial<Record<EntryType, number>> => ({
  marketplace_funding: tender.gift_card_total,
  marketplace_funding_reversal: 0 - tender.gift_card_refunded,
})

/**
 * How much more a store order earns than its shopper paid in money and gift cards. The marketplace
 * funds this excess.
 */
export const excessOf = (settlements: Settlement[]): number =>
  Math.max(
    0,
    sumOf(
      settlements,
      (each) =>
        each.funded -
        each.funded_back -
        (each.commission - each.commission_back) -
        (each.tax_withheld - each.tax_back),
    ),
  )
