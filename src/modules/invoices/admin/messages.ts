import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "invoices.document": "Document",
  "invoices.empty":
    "The invoice is issued when the payment is received. It never changes after that.",
  "invoices.issue": "Issue the invoice",
  "invoices.issued": "Issued",
  "invoices.kind.credit_note": "Credit note {reference}",
  "invoices.kind.invoice": "Invoice {reference}",
  "invoices.title": "Invoices",
})
