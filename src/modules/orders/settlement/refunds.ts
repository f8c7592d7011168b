import { proportion } from "../../../platform/amounts/allocate"

/** How an order was paid for, and how much of each way has gone back. */
export interface Tender {
  paid: number
  refunded: number
  gift_card_total: number
  gift_card_refunded: number
}

export const moneyLeft = ({ paid, refunded }: Tender): number => paid - refunded

/**
 * Pays `worth`, of the `left` that can still go back: in money while there is any, and then onto the
 * gift cards. A taxable card also covered tax, so it gets less than the worth.
 */
export function divideRefund(
  worth: number,
  left: number,
  tender: Tender,
): { money: number; card: number } {
  const money = Math.min(worth, moneyLeft(tender))
  if (worth === money) return { money, card: 0 }
  const cardLeft = tender.gift_card_total - tender.gift_card_refunded
  return { money, card: proportion(cardLeft, worth - money, left - money) }
}
