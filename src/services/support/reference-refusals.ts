import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  category_below_itself: [
    "invalid",
    "A category cannot be moved into itself or into one of its subcategories",
  ],
  market_country_taken: [
    "duplicate",
    "{country} is already in the market {market}. Remove the country there first.",
  ],
  market_country_unknown: ["invalid", "There is no country with the code {code}"],
  market_currency_in_use: [
    "notAllowed",
    "The currency cannot be changed, because this market has amounts in its present currency (gift cards: {gift_cards}, shipping options: {shipping_options}, prices: {prices}, codes for a fixed amount: {codes}). Delete these first, or add a market in the new currency and move the countries there.",
  ],
  market_currency_unknown: ["invalid", "There is no currency with the code {code}"],
  market_name_taken: [
    "duplicate",
    "There is already a market named {market}. Choose another name.",
  ],
  market_payment_provider_unknown: ["invalid", "The way to pay {provider} is not installed"],
})
