import type { Order, Payment } from "@medusajs/medusa"
import { sumOf } from "../../../platform/amounts/allocate"
import type { Settlement as Settled } from "../../../types/money"
import type { OrderShare } from "../models/order-share"
import { isCaptured } from "./roll-up"
import type { Tender } from "../settlement/refunds"

/**
 * An order's role in its purchase. An order that has only the marketplace's own goods is unsplit:
 * it is both the purchase and that purchase's only part.
 */
export interface Place {
  kind: "purchase" | "store order" | "unsplit"
  purchaseId: string
  isSample: boolean
}

/** A store order or an unsplit order, with its lines, refunds, share and settlements. */
export type Part = Order & { share: OrderShare; settlements: Settled[] }

/** A purchase with its payments and its parts. */
export type Purchase = Order & { parts: Part[] }

export const refundedOf = ({ refunds }: Pick<Order, "refunds">): number =>
  sumOf(refunds, ({ amount }) => amount)

export const hasCanceledUnits = ({ items }: Pick<Order, "items">): boolean =>
  items.some(({ canceled_quantity }) => canceled_quantity)

export const tenderOf = (order: Part): Tender => ({
  ...order.share,
  refunded: refundedOf(order),
})

/**
 * Whether a payment is the checkout's. An edit or a swap of an unsplit order can add more payments.
 */
export const isOfCheckout = ({ cart_id, swap_id }: Payment): boolean => Boolean(cart_id) && !swap_id

/**
 * Whether a payment is captured and still held. Canceling a swap refunds its payment at the
 * provider.
 */
export const holdsMoney = ({ captured_at, canceled_at, swap_id }: Payment): boolean =>
  Boolean(captured_at) && !(swap_id && canceled_at)

/**
 * Whether a purchase was ever captured. A canceled purchase whose refund has failed still holds its
 * money, whatever its status says.
 */
export const hasBeenCaptured = ({ payment_status, payments }: Order): boolean =>
  isCaptured(payment_status) || payments.some((each) => isOfCheckout(each) && each.captured_at)

/**
 * Computes an unsplit order's `share.paid`. A payment other than the checkout's counts only once it
 * is captured.
 */
export const paidBy = (payments: Payment[]): number =>
  sumOf(payments, (each) =>
    isOfCheckout(each) || holdsMoney(each) ? each.amount : each.amount_refunded,
  )
