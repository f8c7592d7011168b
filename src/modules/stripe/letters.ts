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

/** Returns undefined for a dispute, since the shopper opened it themselves. */
export function toShopper(event: PaymentEvent, purchase: Order, amount = 0): Letter | undefined {
  const { display_id, currency_code } = purchase
  const link = shopperOrderLink(purchase)
  if (event === "payment.hold_ended") {
    const text = t("payment.hold_ended.toShopper.text")
    return {
      subject: t("payment.hold_ended.toShopper.subject", { number: display_id }),
      paragraphs: [text],
      link,
    }
  }
  if (event !== "refund.failed") return undefined
  const text = t("refund.failed.toShopper.text", {
    amount: formats.moneyWithCode(amount, currency_code),
  })
  return {
    subject: t("refund.failed.toShopper.subject", { number: display_id }),
    paragraphs: [text],
    link,
  }
}
