import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  commission_rule_has_several_scopes: ["invalid", "A rule takes at most one of {fields}"],
  commission_fees_invalid: [
    "invalid",
    "fixed_fees must name each currency once, by its lower-case code",
  ],
  commission_product_not_of_store: [
    "invalid",
    "product_id is not a product of the store in store_id",
    { sentence: "This product belongs to another store than the one that you chose." },
  ],
  earnings_need_store_order: ["notAllowed", "Only a store order has earnings"],
  earnings_not_captured: [
    "notAllowed",
    "The payment has not been captured, so there are no earnings to release",
    { sentence: "The payment has not been received, so there are no earnings to release." },
  ],
  store_id_required: ["invalid", "store_id must name a store"],
  refund_of_paid_out_order_while_suspended: [
    "forbidden",
    "Your store is suspended, and has been paid for this order: a super-admin has to refund it",
  ],
  currency_code_invalid: ["invalid", "currency_code must be a currency's lower-case code"],
  idempotency_key_of_other_adjustment: ["invalid", "Idempotency-Key belongs to another adjustment"],
  payout_account_changed_again: [
    "conflict",
    "The account has been changed again: look at it once more",
  ],
  default_store_has_no_payouts: ["notAllowed", "The default store gets no payouts"],
  payout_provider_not_installed: ["notAllowed", "The payout provider {provider} is not installed"],
  store_payouts_held: [
    "notAllowed",
    "{store} is {status, select, pending {pending} other {suspended}}, so its payouts are held",
  ],
  payout_outcome_from_provider: [
    "notAllowed",
    "This payout goes through {provider}, which reports its outcome",
  ],
  payout_not_pending: [
    "notAllowed",
    "This payout is {status, select, paid {paid} failed {failed} reversed {reversed} other {{status}}} already",
  ],
  bank_account_iban_invalid: [
    "invalid",
    "bank_account.number is not a valid IBAN: check its digits",
    { sentence: "This is not a valid IBAN. Check its digits." },
  ],
  bank_account_characters_invalid: [
    "invalid",
    "{field} must begin with a letter or a digit, and have only letters, digits, spaces, hyphens, points and slashes",
    {
      sentence:
        "Begin with a letter or a digit, and use only letters, digits, spaces, hyphens, points and slashes.",
    },
  ],
  payout_held: ["conflict", "The payout is held"],
  payout_has_no_bank_account: ["conflict", "The store has given no bank account"],
  payout_iban_invalid: ["conflict", "The store's IBAN has wrong digits"],
})
