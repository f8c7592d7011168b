import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "payout.sent.subject": "Your payout of {amount} has been sent",
  "payout.failed.subject": "Your payout of {amount} has failed",
  "payout.failed.text": "The money is back in your balance.",
  "payout.sent.text": "Its reference is {reference}.",
  "payout.open": "Open your payouts",
  "bankAccountNeeded.subject": "Your payout of {amount} needs a bank account",
  "bankAccountNeeded.text":
    "It has been made, and will be sent once you have given your store's bank account.",
  "bankAccountNeeded.add": "Add your bank account",
  "payoutWithoutAccount.subject": "A payout to {store} has no bank account",
  "payoutWithoutAccount.text":
    "The {amount} stays out of the bank file until the store has given an account. The store has been told.",
  "payoutWithoutAccount.open": "Open the store",
  "payoutAccount.subject": "The payout account of {name} has changed",
  "payoutAccount.removed": "The bank account has been removed.",
  "payoutAccount.changed": "Payouts now go to the account that ends in {ending}.",
  "payoutAccount.by": "The change was made by {by}.",
  "payoutAccount.waits":
    "No payout is made before {time}, unless the marketplace confirms the change.",
  "payoutAccount.warning":
    "If this is not as it should be, change it back and tell the marketplace at once.",
  "notice.subject": "A payment matter needs you",
  "notice.open": "Open the overview",
  "lowStock.subject": "Low stock: {count, plural, one {# variant} other {# variants}}",
  "lowStock.left": "{count} left",
  "lowStock.change": "Change the stock",
})
