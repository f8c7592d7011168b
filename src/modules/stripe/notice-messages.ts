import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("notice", {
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
})
