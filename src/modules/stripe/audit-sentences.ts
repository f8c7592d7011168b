import { selected } from "../../services/support/audit/details"
import { defineAuditSentences } from "../../services/support/audit/sentences"

defineAuditSentences({
  "POST /admin/payout-account/onboarding-link": "{user} began to set up payouts at Stripe.",
  "POST /admin/payout-account/dashboard-link": "{user} opened the store’s account at Stripe.",
  "POST /admin/payout-account/disconnect":
    "{user} disconnected the Stripe account of the store {name}.",
  "POST /admin/payouts/:id/reverse": {
    sentence: "{user} reversed a payout to {name}.",
    detailed: "{user} reversed a payout to {name}, of which {amount} is now taken back.",
    details: selected(
      "SELECT amount_reversed::float8 AS amount, currency_code FROM payout WHERE id = $1 AND amount_reversed > 0",
    ),
  },
})
