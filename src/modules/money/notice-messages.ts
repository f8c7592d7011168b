import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("notice", {
  "payout.balanceTooLow": "Your balance at Stripe is too low for a payout in {currency}",
  "payout.accountChanged": "The payout account was changed: confirm it, or wait until {time}",
  guestOrderLookupIsOn:
    "GUEST_ORDER_LOOKUP is on: any store in a purchase can read all of it, and ask for a return in the shopper's name. Set it to off once your storefront signs shoppers in, or uses the mailed link.",
  payoutAccountWaits:
    "{store} has changed its payout account. Confirm it on the store's page, or payouts wait until {day}.",
})
