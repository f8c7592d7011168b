import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "publish.approves":
    "Publishing approves this product. Shoppers see it at once, and its store is told.",
  "publish.approvesSelected":
    "Shoppers see them at once. Publishing approves each product that is waiting or was rejected.",
  "publish.stale":
    "The product has changed since you opened it. The page has loaded the new version: look at that version before you approve it.",
})
