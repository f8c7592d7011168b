// Decides what a refund gives back on each part of a purchase. Refunds and their previews share these functions.
import { allocate, sum, sumOf } from "../../../platform/amounts/allocate"
import { refusal } from "../refusals"
import { divideRefund, moneyLeft } from "../settlement/refunds"
import { overpaidLeft, worthLeft, type Draw } from "../settlement/settlement"
import { hasBeenCaptured, tenderOf, type Part, type Purchase } from "./purchases"

/** What is given back on one part of a purchase. */
export interface Payback {
  order: Part
  /** The amount, whether it is paid in money or restored to gift cards. */
  worth: number
  draws?: Draw[]
}

export const remainderOf = (order: Part): number => moneyLeft(tenderOf(order))

export const partsOf = ({ id, parts }: Purchase, orderId: string): Part[] =>
  parts.filter((order) => [order.id, id].includes(orderId))

/**
 * Allocates a refund among orders. What they owe for failed refunds comes first, and the rest is in
 * proportion to what is left of each.
 */
export function allocateRefund(amount: number, orders: Part[]): Payback[] {
  const owed = orders.map((order) => Math.min(order.share.owed, remainderOf(order)))
  const first = allocate(Math.min(amount, sum(owed)), owed)
  const rest = allocate(
    amount - sum(first),
    orders.map((order, index) => remainderOf(order) - first[index]),
  )
  return orders
    .map((order, index) => ({ order, worth: first[index] + rest[index] }))
    .filter(({ worth }) => worth)
}

const fullPaybacks = (orders: Part[]): Payback[] =>
  orders
    .map((order) => ({ order, worth: worthLeft(order.settlements) }))
    .filter(({ worth }) => worth)

export function assertCaptured(purchase: Purchase): void {
  if (hasBeenCaptured(purchase)) return
  throw refusal("refund_before_capture")
}

/** The paybacks of a refund of `amount` on a purchase or on one of its parts. Refuses an impossible refund. */
export function paybacksOfRefund(purchase: Purchase, orderId: string, amount: number): Payback[] {
  const orders = partsOf(purchase, orderId)
  const left = sumOf(orders, remainderOf)
  if (!Number.isInteger(amount) || amount < 1) throw refusal("refund_amount_not_positive")
  assertCaptured(purchase)
  if (amount > left)
    throw refusal("refund_over_remaining", { left, currency_code: purchase.currency_code })
  const overpaid = sumOf(orders, ({ settlements }) => overpaidLeft(settlements))
  return amount === left && amount > overpaid
    ? fullPaybacks(orders)
    : allocateRefund(amount, orders)
}

/** How a payback that has not been recorded yet divides between money and gift cards. */
export const tenderFor = ({ order, worth }: Payback): { money: number; card: number } =>
  divideRefund(worth, worthLeft(order.settlements), tenderOf(order))
