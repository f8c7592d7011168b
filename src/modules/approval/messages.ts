import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "product.approved.subject": "{title} has been approved",
  "product.rejected.subject": "{title} has been rejected",
  "product.approved.onSale": "It is now on sale.",
  "product.approved.notOnSale": "Nobody can buy it yet.",
  "product.rejected.next": "Publish it again to have it looked at anew.",
  "product.waiting.subject":
    "{store} has {count, plural, one {# product} other {# products}} waiting for approval",
  "product.waiting.next":
    "While any product of {store} is waiting, you get no further mail about that store’s products.",
  "product.waiting.open": "Open the approvals",
  "product.open": "Open the product",
})
