import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("document", {
  "invoice.title.invoice": "Invoice {reference}",
  "invoice.title.credit_note": "Credit note {reference}",
  "invoice.issuedOn": "Issued on {day}",
  "invoice.order": "Order #{number} of {day}",
  "invoice.corrects": "Corrects {reference}",
  "invoice.paidByGiftCard": "{amount} paid by gift card",
  "invoice.item": "Item",
  "invoice.quantity": "Quantity",
  "invoice.rate": "Rate",
  "invoice.net": "Net",
  "invoice.tax": "Tax",
  "invoice.total": "Total",
  "invoice.taxRate": "Tax rate",
  "invoice.seller": "Seller",
  "invoice.buyer": "Buyer",
  "invoice.details": "Details",
  "invoice.shipping": "Shipping: {name}",
})
