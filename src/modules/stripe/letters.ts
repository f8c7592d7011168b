import type { Order } from "@medusajs/medusa"
import { formats } from "../../platform/language/formats"
import { type Letter } from "../../platform/letters"
import { orderNumberOf } from "../../types/order-number"
import { shopperOrderLink, staffOrderLink } from "../orders/mail/links"
import { t } from "./mail-messages"

export const PAYMENT_EVENTS = [
  "payment.hold_ended",
  "refund.failed",
  "dispute.opened",
  "dispute.won",
  "dispute.lost",
] as const

export type PaymentEvent = (typeof PAYMENT_EVENTS)[number]

/**
 * The letter about a store order to its store, or about a purchase to the super-admins. It names no
 * amount, since that may include other stores' shares.
 */
export const toStaff = (event: PaymentEvent, order: Order): Letter => ({
  subject: t(`${event}.toStaff.subject`, { number: orderNumberOf(order) }),
  paragraphs: [t(`${event}.toStaff.text`)],
  link: staffOrderLink(order.id),
})

type ShopperEvent = Exclude<PaymentEvent, `dispute.${string}`>

/** The shopper is not told of a dispute, since they opened it themselves. */
export const concernsShopper = (event: PaymentEvent): event is ShopperEvent =>
  !event.startsWith("dispute.")

export const toShopper = (event: ShopperEvent, purchase: Order, amount = 0): Letter => ({
  subject: t(`${event}.toShopper.subject`, { number: purchase.display_id }),
  paragraphs: [
    event === "refund.failed"
      ? t("refund.failed.toShopper.text", {
          amount: formats.moneyWithCode(amount, purchase.currency_code),
        })
      : t("payment.hold_ended.toShopper.text"),
  ],
  link: shopperOrderLink(purchase),
})
