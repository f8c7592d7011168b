import { defineEnglishTexts } from "../../platform/english-texts"

/** These texts are stored with notices and payouts, or listed among those that are. */
export const t = defineEnglishTexts("notice", {
  "payout.balanceTooLow": "Your balance at Stripe is too low for a payout in {currency}",
  "payout.accountChanged": "The payout account was changed: confirm it, or wait until {time}",
  guestOrderLookupIsOn:
    "GUEST_ORDER_LOOKUP is on: any store in a purchase can read all of it, and ask for a return in the shopper's name. Set it to off once your storefront signs shoppers in, or uses the mailed link.",
  payoutAccountWaits:
    "{store} has changed its payout account. Confirm it on the store's page, or payouts wait until {day}.",
})
