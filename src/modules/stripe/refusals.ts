import { defineRefusals } from "../../platform/refusals"
import { t } from "./notice-messages"

/** This text is also stored, as a payout's `problem` and an account's `stripe_blocked_by`. */
export const UNREACHABLE = t("payout.unreachable")

export const refusal = defineRefusals({
  stripe_not_set_up: ["notAllowed", "Stripe is not set up: STRIPE_API_KEY is not set"],
  stripe_signature_invalid: ["invalid", "Stripe-Signature does not match this endpoint's secret"],
  stripe_transfer_unconfirmed: [
    "notAllowed",
    "Stripe has not answered, and may still be making the transfer: wait ten minutes after the last run",
  ],
  stripe_transfer_already_made: [
    "notAllowed",
    "Stripe has made this transfer: the next run records it",
  ],
  stripe_session_data_read_only: [
    "notAllowed",
    "A Stripe session's data cannot be set: confirm its payment intent at Stripe",
  ],
  stripe_currency_unsupported: [
    "invalid",
    "Stripe cannot be used for {currency_code}: its units are not Medusa's",
  ],
  giropay_ended: ["notAllowed", "giropay has ended: choose another way to pay"],
  stripe_amount_mismatch: [
    "notAllowed",
    "The payment at Stripe is for another amount: create the payment sessions again",
  ],
  stripe_country_unreachable: ["notAllowed", UNREACHABLE],
  stripe_account_not_connected: ["notAllowed", "The store has not connected a Stripe account"],
  payout_not_reversible: ["notAllowed", "Only a payout that Stripe has paid can be reversed"],
  reversal_over_remaining: [
    "invalid",
    "amount is over the {left} that is left of this payout",
    { sentence: "At most {left} of this payout can still be taken back.", amounts: ["left"] },
  ],
  reversal_in_progress: ["conflict", "Another reversal is under way"],
  payment_not_at_stripe: ["notAllowed", "This payment is not Stripe's"],
  stripe_refund_refused: ["notAllowed", "Stripe refused the refund: {detail}"],
  stripe_refund_unconfirmed: [
    "notAllowed",
    "Stripe has not confirmed the refund yet. It is booked, and is sent until Stripe does. Asking for the same amount again refunds nothing twice",
  ],
  stripe_hold_ended: ["notAllowed", "Stripe could not capture the payment: its hold has ended"],
  stripe_capture_refused: ["notAllowed", "Stripe could not capture the payment: {detail}"],
  stripe_captured_too_little: [
    "notAllowed",
    "Stripe has taken {taken_text} of the {due_text} that is due",
  ],
  amount_below_minimum_charge: [
    "notAllowed",
    "The {due_text} that is due is below the minimum charge for this way to pay. Add something to your order, or pay in another way.",
  ],
  payment_session_unusable: ["notAllowed", "{detail}"],
})
