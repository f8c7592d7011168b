import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  code_percentage_out_of_range: [
    "invalid",
    "{field} must be a percentage from 1 to 100",
    { sentence: "Enter a percentage from 1 to 100." },
  ],
  code_needs_amount: [
    "invalid",
    "{field} must be more than 0",
    { sentence: "Enter an amount above zero." },
  ],
  code_amount_needs_one_market: [
    "invalid",
    "A code for a fixed amount must have exactly one of region_ids",
    { sentence: "A code for an amount is valid in one market. Choose one." },
  ],
  code_has_no_market: [
    "notAllowed",
    "This code's markets have been deleted. Give it a market first.",
  ],
  code_ends_before_start: [
    "invalid",
    "{field} must be after starts_at",
    { sentence: "The last day cannot be before the first day." },
  ],
  code_type_in_use: [
    "notAllowed",
    "The {field} of a code that is on an order cannot be changed",
    { sentence: "This code has been used, so its kind cannot be changed. Make a new code." },
  ],
  code_follows_parent: [
    "notAllowed",
    "This code was generated from {code}, and has the rule, markets and conditions of that code",
  ],
  code_condition_empty: [
    "invalid",
    "A condition must name at least one record",
    { sentence: "Choose at least one entry for each condition, or remove the condition." },
  ],
  code_groups_not_for_staff: [
    "forbidden",
    "Only the marketplace can limit a code to groups of customers",
  ],
})
