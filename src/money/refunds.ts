import { proportion } from "./allocate"

/** How a store order was paid for, and how much of each way has gone back. */
export interface Paid {
  paid: number
  refunded: number
  gift_card_total: number
  gift_card_tax_total: number
  gift_card_refunded: number
}

/** A taxable gift card also covers the tax on what it pays for, so it is worth more than it says. */
const withTax = (card: number, { gift_card_total, gift_card_tax_total }: Paid): number =>
  card && proportion(card, gift_card_total + gift_card_tax_total, gift_card_total)

export const cardLeft = (order: Paid): number => order.gift_card_total - order.gift_card_refunded

/** What the order would have cost with no gift card. */
export const worthOf = (order: Paid): number => order.paid + withTax(order.gift_card_total, order)

export const worthReturned = (order: Paid): number =>
  order.refunded + withTax(order.gift_card_refunded, order)

export const worthLeft = (order: Paid): number => worthOf(order) - worthReturned(order)

/** Pays for goods that come back: in money while there is any, and then onto the gift cards. */
export function divideRefund(worth: number, order: Paid): { money: number; card: number } {
  const money = Math.min(worth, order.paid - order.refunded)
  if (worth === money) return { money, card: 0 }
  const left = cardLeft(order)
  return { money, card: proportion(left, worth - money, worthLeft(order) - money) }
}
