import { defineMessages } from "../../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "commission.precedence.deleteSuperseded": "The newer rule with the same scope goes on applying.",
  "commission.precedence.deleteWinner":
    "The next older rule with the same scope applies again. Earlier sales keep their commission.",
  "commission.precedence.loses": "Does not apply: a newer rule ({terms}) has the same scope.",
  "commission.precedence.shippingOnly":
    "Does not apply to goods: a newer rule ({terms}) has the same scope. This rule can still apply to shipping.",
  "commission.precedence.wins":
    "Applies instead of {count, plural, one {# older rule} other {# older rules}} with the same scope.",
})
