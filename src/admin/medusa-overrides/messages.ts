import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "regions.empty.hint":
    "A region has the countries that you sell to, their currency and tax, and the ways to pay. Add one with the + beside Regions.",
  "regions.empty.title": "No region yet",
})
