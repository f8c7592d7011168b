import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "markets.add.hint": "Stores can price and ship for the market as soon as you save.",
  "markets.add.label": "Add a market",
  "markets.countries.chosen": "Chosen: {countries}",
  "markets.countries.find": "Find a country",
  "markets.countries.label": "Countries",
  "markets.countries.more": "{countries} and {count} more",
  "markets.countries.noMatch": "No country matches.",
  "markets.countries.noneChosen": "No country is chosen yet.",
  "markets.countries.required": "Choose at least one country.",
  "markets.countries.taken": "{country} (in {market})",
  "markets.currency.change":
    "Products will need a price in {code}. The currency can be changed only while this market has no gift cards, shipping options, prices of its own or codes for a fixed amount.",
  "markets.currency.option": "{name} ({code})",
  "markets.delete.hint": "Shoppers can no longer choose this market. This cannot be undone.",
  "markets.description": "Where you sell: countries, currency, tax and ways to pay",
  "markets.edit.hint": "Orders that have been placed keep their amounts.",
  "markets.empty": "There is no market yet, so nobody can buy. Add one to start selling.",
  "markets.hint":
    "A market is a group of countries that share a currency, a tax rate and ways to pay.",
  "markets.includesTax.byCurrency":
    "Prices in {code} include tax in every market, whatever you choose here. That setting is under Advanced, Currencies.",
  "markets.includesTax.label": "Prices include tax",
  "markets.includesTax.no":
    "For a price of {price}, the shopper pays {total}, of which {tax} is tax.",
  "markets.includesTax.turnedOff":
    "No price is recalculated. Prices that were set for this market keep their numbers and will have tax added, so shoppers pay more for them. Other product prices and shipping prices keep their meaning until their store changes them.",
  "markets.includesTax.turnedOn":
    "No price is recalculated. Prices that were set for this market keep their numbers and will include tax, so shoppers pay less for them. Other product prices and shipping prices keep their meaning until their store changes them.",
  "markets.includesTax.yes":
    "For a price of {price}, the shopper pays {price}, of which {tax} is tax.",
  "markets.market": "Market",
  "markets.name.hint": "For example, Europe or United States.",
  "markets.payment.atStripe": "{method} (Stripe)",
  "markets.payment.label": "Ways to pay",
  "markets.payment.provider.manual": "Manual payment",
  "markets.payment.provider.stripe": "Card (Stripe)",
  "markets.payment.required": "Choose at least one way to pay.",
  "markets.tax.added": "{rate}%, added to prices",
  "markets.tax.change":
    "Where tax is added to a price, shoppers pay the new rate on top. Where a price includes tax, shoppers pay the same as before.",
  "markets.tax.included": "{rate}%, included in prices",
  "markets.tax.rate": "Tax rate (%)",
  "markets.title": "Markets",
})
