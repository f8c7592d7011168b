import type { Order } from "@medusajs/medusa"
import { formats } from "../../platform/language/formats"
import { dashboardLink, type Letter } from "../../platform/letters"
import { linkTo } from "../orders/after-sale/order-tokens"

/** How the subject ends, and the text. */
const TO_STAFF = {
  "payment.hold_ended": [
    "can no longer be paid",
    "The hold on the shopper's card ended before it was captured. What had not been shipped is canceled, and its stock is back. Ship nothing of it.",
  ],
  "refund.failed": [
    "has a refund that failed",
    "The money did not reach the shopper, and is back in the balance. They are still owed it: refund it again, or agree on another way.",
  ],
  "dispute.opened": [
    "is disputed",
    "The shopper has disputed the payment with their bank. Its earnings stay pending until that is settled. The marketplace answers at Stripe, and needs any proof of delivery.",
  ],
  "dispute.won": ["is no longer disputed", "The dispute has ended, and the payment stands."],
  "dispute.lost": [
    "has lost its dispute",
    "The bank has given the money back to the shopper. It is booked as a refund.",
  ],
}

export type PaymentEvent = keyof typeof TO_STAFF

export const PAYMENT_EVENTS = Object.keys(TO_STAFF) as PaymentEvent[]

/** Of a store order to its store, or of a purchase to the super-admins. It names no amount, which may be other stores' too. */
export const toStaff = (event: PaymentEvent, { id, display_id }: Order): Letter => ({
  subject: `Order #${display_id} ${TO_STAFF[event][0]}`,
  paragraphs: [TO_STAFF[event][1]],
  link: dashboardLink("Open the order", `/a/orders/${id}`),
})

/** Undefined for a dispute, which is the shopper's own doing. */
export function toShopper(event: PaymentEvent, purchase: Order, amount = 0): Letter | undefined {
  const { display_id, currency_code } = purchase
  const link = { label: "Open your order", url: linkTo(purchase) }
  if (event === "payment.hold_ended") {
    const text =
      "The hold on your card ended before we could take the payment. Nothing has been charged, and what had not been shipped is canceled."
    return { subject: `Your order #${display_id} has been canceled`, paragraphs: [text], link }
  }
  if (event !== "refund.failed") return undefined
  const text = `The refund of ${formats.moneyWithCode(amount, currency_code)} did not go through. We still owe it to you: please answer this mail.`
  return { subject: `A refund on your order #${display_id} has failed`, paragraphs: [text], link }
}
