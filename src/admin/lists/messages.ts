import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "discounts.cap.amountHint": "Leave it empty for no limit.",
  "discounts.cap.edit.hint": "It counts at once, also in carts that already hold the code.",
  "discounts.cap.edit.title": "Edit the maximum amount",
  "discounts.cap.hint": "This code takes at most {amount} off one purchase.",
  "discounts.cap.none": "There is no limit to what this code takes off one purchase.",
  "discounts.cap.title": "Maximum amount",
  "discounts.code": "Code",
  "discounts.duplicate.hint": "The copy's code is {code}.",
  "discounts.empty": "No discounts.",
  "discounts.freeShipping": "Free shipping",
  "discounts.search": "Search codes",
  "discounts.uses": "Uses",
  "discounts.usesOfLimit": "{used} of {limit}",
  "discounts.value": "Takes off",

  "priceLists.marketplace.hint":
    "While it runs, your goods in it sell at these prices. Only the marketplace can change it.",
  "priceLists.marketplace.title": "The marketplace's sale",
})
