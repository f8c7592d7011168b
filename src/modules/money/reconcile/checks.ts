import { BOOKS } from "./store-orders"

export interface Totals {
  captured: number
  refunded: number
  stores: number
  marketplace: number
}

export interface Reconciliation {
  currencies: Record<string, Totals>
  faults: string[]
}

const PAYOUT_ENTRY_TYPES = "('payout', 'payout_reversal')"

const PAYOUTS = `
  payouts AS (
    SELECT id, store_id, currency_code,
      CASE WHEN status = 'failed' THEN 0 ELSE amount - amount_reversed END AS sent,
      (SELECT coalesce(-sum(amount), 0) FROM ledger_entry entry
       WHERE payout_id = payout.id AND entry.store_id = payout.store_id
         AND entry.currency_code = payout.currency_code) AS booked
    FROM payout)`

/** Ledger entries that belong to no order or payout of their own store and currency. */
const STRAYS = `
  strays AS (
    SELECT entry.* FROM ledger_entry entry
    LEFT JOIN books sold ON sold.id = entry.order_id
      AND (sold.store_id, sold.currency_code) = (entry.store_id, entry.currency_code)
    LEFT JOIN payout ON payout.id = entry.payout_id
      AND (payout.store_id, payout.currency_code) = (entry.store_id, entry.currency_code)
    WHERE CASE WHEN entry.type = 'adjustment' THEN entry.order_id IS NOT NULL OR entry.payout_id IS NOT NULL
      WHEN entry.type IN ${PAYOUT_ENTRY_TYPES} THEN payout.id IS NULL OR entry.order_id IS NOT NULL
      ELSE sold.id IS NULL OR entry.payout_id IS NOT NULL END)`

const STORES = `
  stores AS (
    SELECT store_id, currency_code, sum(due) AS due, sum(booked) AS booked, bool_or(is_stray) AS has_strays FROM (
      SELECT store_id, currency_code, due, 0 AS booked, false AS is_stray FROM earned
      UNION ALL SELECT store_id, currency_code, -sent, 0, false FROM payouts
      UNION ALL SELECT store_id, currency_code, CASE WHEN type = 'adjustment' THEN amount ELSE 0 END, amount,
        id IN (SELECT id FROM strays) FROM ledger_entry) parts
    GROUP BY store_id, currency_code)`

/** Each check selects one sentence for every record that does not reconcile. */
const CHECKS = [
  `SELECT format('Purchase %s holds %s, but its shares add up to %s.', id, captured - refunded, stores + marketplace)
   FROM purchases WHERE captured - refunded <> stores + marketplace ORDER BY id`,
  `SELECT format('Store order %s earned %s, but the ledger has %s.', id, due, booked)
   FROM earned WHERE due <> booked ORDER BY id`,
  `SELECT format('Store order %s comes to %s, but its part of the payment is %s.', id, worth, coalesce(tendered, 0))
   FROM earned WHERE is_paid_as_priced IS NOT TRUE ORDER BY id`,
  `SELECT format('Store order %s comes to %s, but its lines and their tax rates give %s.', id, worth, recomputed)
   FROM earned WHERE is_priced_as_quoted IS NOT TRUE ORDER BY id`,
  `SELECT format('Store order %s has repaid %s, but its credit notes are for %s.', id, repaid, credited)
   FROM earned WHERE is_credited_as_repaid IS NOT TRUE ORDER BY id`,
  `SELECT format('The amounts of purchase %s could not be stored: %s', order_id, problem)
   FROM markethall_earlier_purchase WHERE problem IS NOT NULL ORDER BY order_id`,
  `SELECT format('Store order %s has repaid %s, but its settlements have given back %s.', id, repaid, paid_back)
   FROM earned WHERE repaid > paid_back OR (repaid = 0 AND paid_back > 1 AND is_captured AND due <> 0) ORDER BY id`,
  `SELECT format('Payout %s is for %s, but the ledger has %s.', id, sent, booked)
   FROM payouts WHERE sent <> booked ORDER BY id`,
  `SELECT format('Entry %s, a %s of %s, belongs to no order or payout of store %s in %s.', id, type, amount, store_id, currency_code)
   FROM strays ORDER BY position`,
  // Without a stray entry, the checks above already explain any difference in a store's total.
  `SELECT format('Store %s is owed %s in %s, but the ledger has %s.', store_id, due, currency_code, booked)
   FROM stores WHERE due <> booked AND has_strays ORDER BY store_id, currency_code`,
]

/**
 * The whole reconciliation is one statement. It reads one snapshot, so it can run while the
 * marketplace trades.
 */
export const RECONCILIATION_SQL = `
  WITH ${[BOOKS, PAYOUTS, STRAYS, STORES]}
  SELECT ${CHECKS.map((check) => `ARRAY(${check})`).join(" || ")} AS faults,
    (SELECT coalesce(json_object_agg(currency_code, totals ORDER BY first), '{}') FROM (
      SELECT currency_code, min(id) AS first, json_build_object('captured', sum(captured),
        'refunded', sum(refunded), 'stores', sum(stores), 'marketplace', sum(marketplace)) AS totals
      FROM purchases GROUP BY currency_code) currencies) AS currencies`
