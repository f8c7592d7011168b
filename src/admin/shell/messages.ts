import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "actorChanged.notice":
    "Another tab has signed in, or has begun or left a view as a store. This page can no longer load or save anything.",
  "actorChanged.reopen": "Reload the dashboard",
  "batchJobs.empty": "You have not imported or exported anything yet.",
  "batchJobs.hint": "Your latest {count}. They go on when you close this list.",
  "batchJobs.notConfirmed": "Checked, not imported",
  "batchJobs.running": "In progress",
  "batchJobs.title": "Imports and exports",
  "batchJobs.type.order-export": "Export of orders",
  "batchJobs.type.price-list-import": "Import of sale prices",
  "batchJobs.type.product-export": "Export of products",
  "batchJobs.type.product-import": "Import of products",
  "batchJobs.type.translation-export": "Export of translations",
  "batchJobs.type.translation-import": "Import of translations",

  "forbiddenPage.goToOrders": "Go to the orders",
  "forbiddenPage.goToOverview": "Go to the overview",
  "forbiddenPage.title": "This page is not for your role",

  "help.label": "Help",
  "help.noAddress":
    "There is no support address yet. A super-admin sets it under Settings > Brand and legal pages.",
  "help.title": "Help with {name}",
  "help.writeTo": "Write to {email}.",

  "menu.codes": "Codes",
  "menu.customers": "Customers",
  "menu.giftCards": "Gift cards",
  "menu.group.catalogue": "Catalogue",
  "menu.group.marketplace": "Marketplace",
  "menu.group.money": "Money",
  "menu.group.more": "More",
  "menu.group.shoppers": "Shoppers",
  "menu.group.store": "Your store",
  "menu.landmark": "Main",
  "menu.markets": "Markets",
  "menu.overview": "Overview",
  "menu.sales": "Sales",
  "menu.seeShop": "See the shop",
  "menu.settings": "Settings",
  "menu.signOut.failed": "You may still be signed in. {problem}",
  "menu.signOut.label": "Sign out",
  "menu.skipToContent": "Skip to the content",
  "menu.toggle": "Menu",

  "omittedFields.notice":
    "Some records have fields that are too large to show here: {names}. Nothing has been deleted.",

  "search.failed": "{kind} could not be searched: {problem}",
  "search.firstOf": "The first {shown} of {count}",
  "search.found": "{count, plural, =0 {Nothing was found.} one {# result} other {# results}}",
  "search.hint": "Find an order by its number, or a product, customer or code.",
  "search.hintWithStores": "Find an order by its number, or a product, customer, code or store.",
  "search.inProgress": "Searching...",
  "search.label": "Search",
  "search.stores": "Stores",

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
