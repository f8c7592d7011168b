import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "invoice.subject": "{title} for your order #{number}",
  "invoice.text": "It is for {amount}, from:",
  "invoice.open": "Open your order to print it",
})
