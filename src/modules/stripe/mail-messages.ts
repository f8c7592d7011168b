import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "payment.hold_ended.toStaff.subject": "Order #{number} can no longer be paid",
  "payment.hold_ended.toStaff.text":
    "The hold on the shopper's card ended before the payment was taken. What had not been shipped is canceled, and its stock is back. Ship nothing of it.",
  "refund.failed.toStaff.subject": "Order #{number} has a refund that failed",
  "refund.failed.toStaff.text":
    "The money did not reach the shopper, and is back in the balance. They are still owed it: refund it again, or agree on another way.",
  "dispute.opened.toStaff.subject": "Order #{number} is disputed",
  "dispute.opened.toStaff.text":
    "The shopper has disputed the payment with their bank. Its earnings stay pending until that is settled. The marketplace answers at Stripe, and needs any proof of delivery.",
  "dispute.won.toStaff.subject": "Order #{number} is no longer disputed",
  "dispute.won.toStaff.text": "The dispute has ended, and the payment stands.",
  "dispute.lost.toStaff.subject": "Order #{number} has lost its dispute",
  "dispute.lost.toStaff.text":
    "The bank has given the money back to the shopper. It is booked as a refund.",
  "payment.hold_ended.toShopper.text":
    "The hold on your card ended before we could take the payment. Nothing has been charged, and what had not been shipped is canceled.",
  "payment.hold_ended.toShopper.subject": "Your order #{number} has been canceled",
  "refund.failed.toShopper.text":
    "The refund of {amount} did not go through. We still owe it to you: please answer this mail.",
  "refund.failed.toShopper.subject": "A refund on your order #{number} has failed",
})
