import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("document", {
  "commission.order": "Order",
  "commission.sales": "Sales less refunds",
  "commission.commission": "Commission",
  "commission.total": "Total",
  "commission.title": "Commission statement for {month}",
  "commission.nothingDue":
    "The commission has been taken from the store's earnings. Nothing is due.",
  "commission.empty": "Nothing was booked in this month.",
  "commission.from": "From",
  "commission.to": "To",
})
