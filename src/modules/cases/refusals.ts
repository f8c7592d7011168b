import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  case_not_found: ["notFound", "This case was not found"],
  case_already_open: ["notAllowed", "A case about this order is open already"],
  case_already_decided: [
    "notAllowed",
    "The marketplace has decided a case about this order already",
  ],
  case_limit_reached: ["notAllowed", "No further case can be opened about this order"],
  case_nothing_to_claim: ["notAllowed", "This order has been canceled or refunded in full"],
  case_period_over: [
    "notAllowed",
    "A case can be opened for {days} days after shipment, and those are over",
  ],
  case_ended: ["notAllowed", "This case has ended"],
  case_payment_disputed: [
    "notAllowed",
    "The shopper is disputing this payment at their bank. Wait for the outcome, or decide without a refund",
  ],
  case_refund_over_remaining: [
    "notAllowed",
    "refund must not be over the {left} that is left of this order",
    { sentence: "At most {left} of this order can still be refunded.", amounts: ["left"] },
  ],
})
