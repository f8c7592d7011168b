import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "case.reason":
    "{reason, select, not_received {The order has not arrived.} not_as_described {The goods are not as described.} damaged {The goods arrived damaged.} other {There is another problem with the order.}}",
  "case.open": "Open the case",
  "case.opened.toShopper.subject": "Your case about order #{number} is open",
  "case.opened.toShopper.text":
    "{store} has {days} days to answer. If it does not, the marketplace decides. You can also ask the marketplace to decide at any time.",
  "case.opened.toStaff.subject": "A shopper has opened a case about order #{number}",
  "case.opened.toStore.text":
    "Answer, refund or replace within {days} days, or the case goes to the marketplace.",
  "case.earningsHeld":
    "Earnings of this order that have not been paid out stay pending until the case ends.",
  "case.escalated.subject": "The marketplace will decide the case about order #{number}",
  "case.escalated.by":
    "{by, select, shopper {The shopper has asked for a decision.} store {The store has asked for a decision.} marketplace {The marketplace has taken the case over.} other {The store has not answered in time.}}",
  "case.escalated.text":
    "The marketplace reads the messages about the order. Add there whatever helps it to decide.",
  "case.escalated.toMarketplace.subject": "The case about order #{number} needs a decision",
  "case.closed.subject": "The shopper has closed the case about order #{number}",
  "case.refunded.subject": "The case about order #{number} has ended",
  "case.refunded.text":
    "The order has been canceled or refunded in full, so nothing is left to decide.",
  "case.noLongerHeld": "The case no longer holds this order’s earnings.",
  "case.resolved.subject": "The case about order #{number} is decided",
  "case.resolved.canceled": "The marketplace has canceled the order, which was not paid yet.",
  "case.resolved.noRefund": "The marketplace has decided that no refund is due.",
  "case.resolved.toShopper": "The marketplace has decided to refund you {amount}.",
  "case.resolved.toStore":
    "The marketplace has decided to refund the shopper {amount}, which is taken from your earnings.",
})
