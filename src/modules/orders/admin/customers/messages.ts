import { defineMessages } from "../../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "customer.account.label": "Account",
  "customer.account.no": "Guest",
  "customer.account.yes": "Has an account",
  "customer.back": "Back to customers",
  "customer.edit.emailFixed": "Only the customer can change the email address of an account.",
  "customer.edit.hint": "Orders that have been placed keep their own names and addresses.",
  "customer.edit.title": "Edit the customer",
  "customer.groups": "Customer groups",
  "customer.list.empty": "No customers yet. A shopper appears here after their first order.",
  "customer.list.hintForStaff": "The shoppers who have ordered from your store.",
  "customer.list.noMatch": "No customer matches this search.",
  "customer.list.search": "Search customers",
  "customer.list.title": "Customers",
  "customer.missing": "There is no such customer.",
  "customer.phone": "Phone",
})
