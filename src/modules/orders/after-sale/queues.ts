// SQL conditions for the order list's queues and its search. They expect the order's alias to be
// `it`.

import { containing } from "../../../platform/text/like"
import { UNITS_TO_SHIP } from "../../../selling/left-to-ship"
import { USUAL_PROCESSING_DAYS, type OrderQueue } from "../../../types/queues"
import { NEEDS_PARCEL } from "../checkout/delivery"
import { isOpenForShippingSql, isWaitingReplacementSql } from "./to-ship"

const IS_PART = `NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = it.id)`

const hasUnsent = (isWanted: string): string => `
  ${isOpenForShippingSql("it")} AND EXISTS (
    SELECT 1 FROM line_item line LEFT JOIN settlement ON settlement.id = line.id
    WHERE line.order_id = it.id AND ${isWanted} AND ${UNITS_TO_SHIP} > 0)`

export const HAS_UNSENT = hasUnsent("true")

/**
 * Like `HAS_UNSENT`, but ignores an unpaid line that needs no parcel. That line is delivered by the
 * payment, not by staff.
 */
const HAS_SENDABLE = hasUnsent(`(${NEEDS_PARCEL} OR it.payment_status <> 'awaiting')`)

const OWES_REPLACEMENT = `EXISTS (
  SELECT 1 FROM claim_order WHERE order_id = it.id AND ${isWaitingReplacementSql("claim_order")})`

const HAS_RETURN = `EXISTS (SELECT 1 FROM "return" WHERE order_id = it.id AND status IN ('requested', 'requires_action'))`

/** Whether the last day on which to ship has ended, in the store's time zone. */
const IS_DUE = `(
  SELECT (it.created_at AT TIME ZONE markethall_time_zone)::date + greatest(1, coalesce(processing_days, ${USUAL_PROCESSING_DAYS}))
    < (now() AT TIME ZONE markethall_time_zone)::date
  FROM store WHERE id = it.store_id OR (it.store_id IS NULL AND is_default))`

export const IN_QUEUE: Record<OrderQueue, string> = {
  to_ship: `${IS_PART} AND (${HAS_SENDABLE} OR ${OWES_REPLACEMENT})`,
  late: `${IS_PART} AND ${HAS_SENDABLE} AND ${IS_DUE}`,
  returns: `(${HAS_RETURN} OR ${OWES_REPLACEMENT})`,
  done: `${IS_PART} AND NOT (${HAS_UNSENT}) AND NOT ${OWES_REPLACEMENT} AND NOT ${HAS_RETURN}`,
  canceled: `${IS_PART} AND it.status = 'canceled' AND it.canceled_at > now() - interval '7 days'`,
  unpaid: `it.payment_status = 'awaiting' AND it.status <> 'canceled' AND NOT it.is_sample`,
}

const CONTACT = `concat_ws(' ', it.email,
  (SELECT concat_ws(' ', first_name, last_name, company, phone) FROM address WHERE id = it.shipping_address_id),
  (SELECT concat_ws(' ', first_name, last_name, phone) FROM customer WHERE id = it.customer_id))`

/**
 * The condition of an order search. "#20" matches the store order's number or the purchase's. Any
 * other query matches its words in any order.
 */
export function matching(q: string): [condition: string, parameters: object] {
  const [, number] = /^#(\d{1,9})$/.exec(q.trim()) ?? []
  if (number)
    return [":number IN (it.display_id, it.purchase_display_id)", { number: Number(number) }]
  const text = `concat_ws(' ', it.display_id, it.purchase_display_id, ${CONTACT})`
  return [`${text} ILIKE ALL (:words)`, { words: q.trim().split(/\s+/).map(containing) }]
}

/** Fewer digits than these are taken for an order's number, and never for a part of a phone number. */
const MIN_PHONE_DIGITS = 5

/** Like `matching`, but an order has only the number that its shopper knows. */
export function matchingShoppersNumber(search: string): [condition: string, parameters: object] {
  const known = "coalesce(it.purchase_display_id, it.display_id)"
  const [, hash, digits] = /^(#?)(\d{1,9})$/.exec(search.trim()) ?? []
  if (digits && (hash || digits.length < MIN_PHONE_DIGITS))
    return [`${known} = :number`, { number: Number(digits) }]
  const words = search.trim().split(/\s+/).map(containing)
  return [`concat_ws(' ', '#' || ${known}, ${CONTACT}) ILIKE ALL (:words)`, { words }]
}
