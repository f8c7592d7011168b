import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "forbiddenPage.goToOrders": "Go to the orders",
  "forbiddenPage.goToOverview": "Go to the overview",
  "forbiddenPage.title": "This page is not for your role",

  "help.label": "Help",
  "help.noAddress":
    "There is no support address yet. A super-admin sets it under Settings > Brand and legal pages.",
  "help.title": "Help with {name}",
  "help.writeTo": "Write to {email}.",

  "menu.customers": "Customers",
  "menu.discounts": "Discounts",
  "menu.giftCards": "Gift cards",
  "menu.importsAndExports": "Imports and exports",
  "menu.landmark": "Main",
  "menu.overview": "Overview",
  "menu.pricing": "Pricing",
  "menu.seeShop": "See the shop",
  "menu.settings": "Settings",
  "menu.signOut.failed": "You may still be signed in. {problem}",
  "menu.signOut.label": "Sign out",
  "menu.skipToContent": "Skip to the content",
  "menu.toggle": "Menu",

  "omittedFields.notice":
    "Some records have fields that are too large to show here: {names}. Nothing has been deleted.",

  "storeNotice.pending":
    "Your store is waiting for approval. You can prepare products and shipping, and shoppers will see them once it is approved.",
  "storeNotice.reason": "The reason: {reason}",
  "storeNotice.suspended":
    "Your store is suspended. It is hidden from shoppers and its payouts are held. You can still read and export, and ship and refund open orders. Other changes are refused.",

  "storeView.banner": "Viewing as {store} until {until}. Changes are logged under your name.",
  "storeView.bannerWithoutName":
    "Viewing as a store until {until}. Changes are logged under your name.",
  "storeView.leave": "Leave",
})
