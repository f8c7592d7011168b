import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "message.from.shopper": "The shopper writes:",
  "message.from.store": "{store} writes:",
  "message.from.marketplace": "The marketplace writes:",
  "message.toShopper.subject": "A message about your order #{number}",
  "message.toShopper.answer": "Answer on your order's page",
  "message.toStaff.subject": "A message about order #{number}",
  "message.toStaff.answer": "Answer on the order's page",
})
