// The SQL that measures stores' records.
import { RECORD_DAYS } from "../../types/performance"
import { USUAL_PROCESSING_DAYS } from "../../types/queues"
import { HAS_UNSENT } from "../orders/after-sale/queues"
import { MANUAL_PROVIDERS } from "../orders/services/payment-provider"

const RECENT = `now() - ${RECORD_DAYS} * interval '24 hours'`

/** A store may cancel an order that has stayed unpaid for this long without harm to its record. */
const UNPAID_GRACE = "interval '3 days'"

const PROMISED_DAYS = `greatest(1, coalesce(nullif(coalesce(it.markethall_promised_days, processing_days), -1), ${USUAL_PROCESSING_DAYS}))`

/**
 * The recent orders of the vendors, or of the store `$1`. `due_at` is the end of the last day on which to
 * ship. The days of an order that is paid by hand count from its payment, so it is null until then.
 */
export const RECENT_ORDERS = `
  SELECT it.id, it.store_id, it.status, it.created_at, it.canceled_at, share.shipped_at, ${HAS_UNSENT} AS has_unsent,
    ((started_at AT TIME ZONE markethall_time_zone)::date + ${PROMISED_DAYS} + 1)::timestamp AT TIME ZONE markethall_time_zone AS due_at
  FROM "order" it JOIN store ON store.id = it.store_id JOIN order_share share ON share.order_id = it.id,
    LATERAL (
      SELECT CASE WHEN count(*) = 0 THEN it.created_at ELSE min(captured_at) END AS started_at FROM payment
      WHERE order_id = it.parent_order_id AND provider_id IN (${MANUAL_PROVIDERS.map((id) => `'${id}'`)})) paid
  WHERE ($1::text IS NULL OR it.store_id = $1) AND it.created_at > ${RECENT} AND NOT is_default AND NOT it.is_sample`

const PARCELS = "FROM fulfillment WHERE order_id = recent.id AND shipped_at IS NOT NULL"

/** A store that refunds everything of an order that it never shipped, or books unsent units as a return, has canceled in effect. */
const JUDGED_ORDERS = `
  SELECT recent.*,
    coalesce(CASE WHEN status = 'canceled' THEN canceled_at
      ELSE coalesce((SELECT max(shipped_at) ${PARCELS} HAVING NOT has_unsent), CASE WHEN has_unsent AND has_worth THEN now() END)
      END > due_at, false)
      OR EXISTS (SELECT 1 FROM markethall_cancellation WHERE order_id = recent.id AND items IS NOT NULL AND created_at > due_at) AS is_late,
    EXISTS (SELECT 1 FROM markethall_cancellation WHERE order_id = recent.id AND is_by_store
        AND (due_at IS NOT NULL OR created_at < recent.created_at + ${UNPAID_GRACE}))
      OR (status <> 'canceled' AND (NOT has_worth AND NOT EXISTS (SELECT 1 ${PARCELS}) OR EXISTS (
        SELECT 1 FROM line_item line JOIN settlement USING (id)
        WHERE line.order_id = recent.id AND units_withdrawn > markethall_canceled_quantity))) AS is_canceled,
    EXISTS (SELECT 1 FROM markethall_case WHERE order_id = recent.id AND refund IS DISTINCT FROM 0) AS has_case,
    (SELECT bool_and(EXISTS (SELECT 1 FROM tracking_link WHERE fulfillment_id = fulfillment.id AND tracking_number ~ '\\S')) ${PARCELS}) AS is_tracked,
    (SELECT extract(epoch FROM coalesce((
        SELECT min(created_at) FROM order_message WHERE order_id = recent.id AND author = 'store' AND created_at > asked_at
      ), now()) - asked_at) / 3600
     FROM (SELECT min(created_at) AS asked_at FROM order_message WHERE order_id = recent.id AND author = 'shopper') first) AS answer_hours
  FROM (${RECENT_ORDERS}) recent,
    LATERAL (SELECT coalesce(sum(paid) = 0 OR sum(paid) > sum(paid_back), true) AS has_worth FROM settlement WHERE order_id = recent.id) money`

const rateOf = (condition: string, otherwise: number): string =>
  `coalesce(avg((${condition})::int), ${otherwise})::float8`

/**
 * The record of each vendor that is open or suspended, or of the store `$1`. An unpaid order does not count,
 * and neither does an order that somebody else canceled in time. So nobody can improve or harm a record for free.
 */
export const RECORDS = `
  SELECT store.id AS store_id, count(judged.id)::int AS orders, ${rateOf("is_late", 0)} AS late,
    ${rateOf("is_canceled", 0)} AS canceled, ${rateOf("has_case", 0)} AS cases, ${rateOf("is_tracked", 1)} AS tracked,
    round(percentile_cont(0.5) WITHIN GROUP (ORDER BY answer_hours)::numeric, 1)::float8 AS answer_hours,
    (SELECT round(avg(review.rating), 2)::float8 FROM review
     WHERE review.store_id = store.id AND review.status = 'published' AND is_counted AND review.created_at > ${RECENT}) AS rating,
    markethall_extra_hold_days AS extra_hold_days, markethall_has_badge AS has_badge
  FROM store LEFT JOIN (${JUDGED_ORDERS}) judged ON judged.store_id = store.id
    AND (is_canceled OR is_late OR (due_at IS NOT NULL AND judged.status <> 'canceled'))
  WHERE store.id = $1 OR ($1::text IS NULL AND NOT is_default AND store.status IN ('active', 'suspended'))
  GROUP BY store.id`
