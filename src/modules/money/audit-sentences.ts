import { sumOf } from "../../platform/amounts/allocate"
import { type Money } from "../../platform/language/stored-sentence"
import { selected, type Details } from "../../services/support/audit/details"
import { defineAuditSentences, defineRecordNames } from "../../services/support/audit/sentences"

const RULE_TERMS = `
  SELECT rate::float8, store.name AS store, CASE WHEN store.id IS NULL THEN 'none' ELSE 'store' END AS owner,
    CASE WHEN product_id IS NOT NULL THEN 'product' WHEN category_id IS NOT NULL THEN 'category'
      WHEN collection_id IS NOT NULL THEN 'collection' WHEN type_id IS NOT NULL THEN 'type' ELSE 'all' END AS scope,
    left(coalesce((SELECT title FROM product WHERE id = rule.product_id),
      (SELECT name FROM product_category WHERE id = rule.category_id),
      (SELECT title FROM product_collection WHERE id = rule.collection_id),
      (SELECT value FROM product_type WHERE id = rule.type_id)), 300) AS subject
  FROM commission_rule rule LEFT JOIN store ON store.id = rule.store_id WHERE rule.id = $1`
const RULE_SCOPE =
  "{scope, select, all { for all products} product { for the product “{subject}”} category { for the category “{subject}”} collection { for the collection “{subject}”} type { for the type “{subject}”} other {}}{owner, select, store { of the store “{store}”} other {}}"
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
    detailed: `{user} added a commission rule of {rate}%${RULE_SCOPE}.`,
    details: selected(RULE_TERMS),
  },
  "POST /admin/commission-rules/:id": {
    sentence: "{user} changed a commission rule ({fields}).",
    detailed: `{user} changed a commission rule${RULE_SCOPE}. Its rate is now {rate}%.`,
    details: selected(RULE_TERMS),
  },
  "DELETE /admin/commission-rules/:id": {
    sentence: "{user} deleted a commission rule.",
    detailed: `{user} deleted a commission rule of {rate}%${RULE_SCOPE}.`,
    details: selected(RULE_TERMS),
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
