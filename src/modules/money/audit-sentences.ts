import { sumOf } from "../../platform/amounts/allocate"
import { type Money } from "../../platform/language/stored-sentence"
import { selected, type Details } from "../../services/support/audit/details"
import { defineAuditSentences, defineRecordNames } from "../../services/support/audit/sentences"

const RULE_RATE = "SELECT rate::float8 FROM commission_rule WHERE id = $1"
const PAYOUT_AMOUNT = "SELECT amount::float8, currency_code FROM payout WHERE id = $1"
const STORE_NAME = "(SELECT '“' || name || '”' FROM store WHERE id = store_id)"

const totalsOfRun: Details = ({ answer }) => {
  const payouts = answer.payouts as Money[]
  const amounts = [...new Set(payouts.map(({ currency_code }) => currency_code))].map(
    (currency_code) => ({
      currency_code,
      amount: sumOf(payouts, (payout) =>
        payout.currency_code === currency_code ? payout.amount : 0,
      ),
    }),
  )
  return { count: payouts.length, amounts }
}

defineRecordNames({ ledger_entry: STORE_NAME, payout: STORE_NAME })

defineAuditSentences({
  "POST /admin/commission-rules": {
    sentence: "{user} added a commission rule.",
    detailed: "{user} added a commission rule of {rate}%.",
    details: selected(RULE_RATE),
  },
  "POST /admin/commission-rules/:id": {
    sentence: "{user} changed a commission rule ({fields}).",
    detailed: "{user} changed a commission rule, whose rate is now {rate}%.",
    details: selected(RULE_RATE),
  },
  "DELETE /admin/commission-rules/:id": {
    sentence: "{user} deleted a commission rule.",
    detailed: "{user} deleted a commission rule of {rate}%.",
    details: selected(RULE_RATE),
  },
  "POST /admin/orders/:id/release-earnings": "{user} released the earnings of order {name}.",
  "POST /admin/ledger/adjustments": {
    sentence: "{user} adjusted the balance of the store {name}.",
    detailed: "{user} adjusted the balance of the store {name} by {amount}.",
    details: selected("SELECT amount::float8, currency_code FROM ledger_entry WHERE id = $1"),
  },
  "POST /admin/payouts/run": {
    sentence: "{user} ran payouts.",
    detailed:
      "{user} ran payouts, and made {count, plural, =0 {none} one {# payout of {amount}} other {# payouts of {amount} in all}}.",
    details: totalsOfRun,
  },
  "POST /admin/payouts/:id/mark-paid": {
    sentence: "{user} marked a payout to {name} as paid.",
    detailed: "{user} marked a payout of {amount} to {name} as paid.",
    details: selected(PAYOUT_AMOUNT),
  },
  "POST /admin/payouts/:id/mark-failed": {
    sentence: "{user} marked a payout to {name} as failed.",
    detailed: "{user} marked a payout of {amount} to {name} as failed.",
    details: selected(PAYOUT_AMOUNT),
  },
  "POST /admin/payout-account": "{user} changed the payout account of the store {name}.",
  "POST /admin/payout-account/confirm": "{user} confirmed the payout account of the store {name}.",
  "DELETE /admin/notices/:id": "{user} dismissed a notice.",
})
