import { defineEnglishTexts } from "../../platform/english-texts"

/** These texts are stored with notices, payouts and refunds. */
export const t = defineEnglishTexts("notice", {
  holdEnded:
    "The hold on a shopper's card has ended ({id}), and not everything could be canceled. Ask the shopper to pay in another way.",
  lateTransfer:
    "Stripe has paid {id} after it was marked failed. It is booked, and can be reversed if the store has been paid twice.",
  paymentShort:
    "Stripe has taken {taken} of the {due} that is due ({id}). Nobody has been credited. Cancel store orders until it is enough and capture, or cancel all.",
  paymentWithoutCart:
    "Stripe has taken {amount} for no cart of this marketplace ({id}). Refund it there, unless it is another program's.",
  strayRefundFailed: "{amount} that no order has could not be refunded ({id}): {problem}.",
  refundFailed:
    "A refund of {amount} has failed ({problem}), and is back in the books. The shopper is still owed it.",
  uncapturedBookedAsRefund:
    "{amount} that was never captured had been booked as a refund. That is undone, and the stores have their earnings back. If this order has had a cancellation or a return since, its shopper may have been refunded too little.",
  refundPendingForFunds:
    "A refund of {amount} is pending ({id}), and the shopper does not have the money yet. Stripe pays it once your balance there covers it, so top that up, or it fails in the end. Do not refund it again.",
  refundPending:
    "A refund of {amount} is pending ({id}), and the shopper does not have the money yet. Look it up at Stripe. Do not refund it again.",
  "payout.advice.addBankAccount":
    "Your charges do not settle in this currency: add a bank account for it at Stripe, or top up",
  "payout.advice.wait": "{pending} is still pending there, and a later run will use it",
  "payout.advice.topUp":
    "Set Stripe's own payouts to manual so that they do not empty it, and top it up",
  "payout.shortfall":
    "Your balance at Stripe has {available} available, and a payout needs {needed}. {advice}",
  "payout.underWay": "Stripe has not answered, and may still be making the transfer",
  "payout.block.disconnected": "the account has been disconnected",
  "payout.block.onboarding": "onboarding is not finished",
  "payout.unreachable":
    "Stripe cannot send this marketplace's transfers to the store's country. Add a bank account under Payouts instead, and the marketplace pays by bank transfer",
  "refund.atStripe": "Refunded in Stripe's dashboard",
  "refund.canceled": "It was canceled",
  "refund.disputeLost": "The payment was disputed, and the dispute lost",
  "refund.disputeWon": "The dispute was won after all",
  "refund.failed": "The refund failed",
  "refund.neverCaptured": "This was never captured, and so was no refund",
  "refund.reportedFailed": "Stripe reports that it failed",
  "payout.later": "It will be sent by a later run",
  "payout.unitsDiffer": "Stripe and Medusa count {code} differently",
  "payout.noAccount": "The store has not connected a Stripe account",
  "payout.blocked": "Stripe takes no transfers for the store: {block}",
})
