import { proportion } from "../../../platform/amounts/allocate"

/** How an order was paid, in money and by gift card, and how much of each has been refunded. */
export interface Tender {
  paid: number
  refunded: number
  gift_card_total: number
  gift_card_refunded: number
}

export const moneyLeft = ({ paid, refunded }: Tender): number => paid - refunded

/**
 * Divides a refund of `worth` between money and gift cards, where `left` is the total that is still
 * refundable. Money is used first. A taxable card also covered tax, so less than the worth is
 * restored to it.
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
