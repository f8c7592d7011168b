import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "linkTemplates.description": "The links to your own storefront that plugins put into mail",
  "linkTemplates.invite": "Link to an invite",
  "linkTemplates.payment": "Link to a draft order's payment",
  "linkTemplates.swap": "Link to a swap",
  "linkTemplates.title": "Link templates",

  "ownProfile.description": "Your name and your password",
  "ownProfile.edit.hint": "Your colleagues see this name in the team.",
  "ownProfile.edit.label": "Edit name",
  "ownProfile.password.change": "Change password",
  "ownProfile.password.changed":
    "Your password is changed, and you are signed out everywhere else.",
  "ownProfile.password.current": "Current password",
  "ownProfile.password.hint":
    "You stay signed in here. Your other sign-ins end, and so does your API token if you have one.",
  "ownProfile.password.title": "Password",
  "ownProfile.title": "Your profile",

  "settingsIndex.account": "Your account",
  "settingsIndex.advanced.hint":
    "Most marketplaces never need these pages. They are made for a wide screen.",
  "settingsIndex.advanced.title": "Advanced",
  "settingsIndex.apiKeys.description": "Publishable keys for your own storefronts",
  "settingsIndex.apiKeys.title": "API keys",
  "settingsIndex.currencies.description":
    "The marketplace's currencies, and whether their prices include tax",
  "settingsIndex.marketplace": "The marketplace",
  "settingsIndex.regions.description": "The fulfilment providers and other details of each market",
  "settingsIndex.regions.title": "Regions",
  "settingsIndex.returnReasons.description":
    "The reasons that shoppers choose from when they return something",
  "settingsIndex.returnReasons.title": "Return reasons",
  "settingsIndex.salesChannels.description": "Which products each of your storefronts offers",
  "settingsIndex.salesChannels.title": "Sales channels",
  "settingsIndex.store": "Your store",
  "settingsIndex.taxes.description": "Other tax rates for some products or shipping options",
  "settingsIndex.taxes.title": "Taxes",
  "settingsIndex.users.description": "The super-admins, every store's team, and invites",
  "settingsIndex.users.title": "Users",

  "storeCurrencies.add.hint": "Your products get a price field in this currency.",
  "storeCurrencies.add.label": "Add currency",
  "storeCurrencies.description": "The currencies that you enter prices in",
  "storeCurrencies.empty": "Your store has no currency yet.",
  "storeCurrencies.main": "Main currency",
  "storeCurrencies.makeMain.hint":
    "{currency} will come first wherever you enter prices. No price is converted.",
  "storeCurrencies.makeMain.label": "Make main",
  "storeCurrencies.name": "{name} ({code})",
  "storeCurrencies.remove.hint":
    "New products will have no price field in {currency}. The prices that you have entered stay.",
  "storeCurrencies.title": "Currencies",
})
