import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "message.from.shopper": "The shopper writes:",
  "message.from.store": "{store} writes:",
  "message.from.marketplace": "The marketplace writes:",
  "message.photos":
    "The order’s page shows {count, plural, one {the photo} other {the # photos}} that came with this message.",
  "message.toShopper.subject": "A message about your order #{number}",
  "message.toShopper.answer": "Answer on your order's page",
  "message.toStaff.subject": "A message about order #{number}",
  "message.toStaff.answer": "Answer on the order's page",
})
