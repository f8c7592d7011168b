// SQL about a case, whose alias is `it`.
import type { EntityManager } from "typeorm"
import { CASE_ANSWER_DAYS, type Case } from "../../types/cases"

/** A message, a refund or a replacement answers a case. */
const LAST_ANSWER = `greatest(
  (SELECT max(created_at) FROM order_message WHERE order_id = it.order_id AND author = 'store'),
  (SELECT max(created_at) FROM refund WHERE order_id = it.order_id),
  (SELECT max(created_at) FROM claim_order WHERE order_id = it.order_id))`

const WAITING_SINCE = `(
  SELECT CASE WHEN answered_at > it.created_at
    THEN (SELECT min(created_at) FROM order_message WHERE order_id = it.order_id AND author = 'shopper' AND created_at > answered_at)
    ELSE it.created_at END
  FROM (SELECT ${LAST_ANSWER} AS answered_at) answer)`

export const ESCALATES_AT = `CASE WHEN it.status = 'open' THEN ${WAITING_SINCE} + ${CASE_ANSWER_DAYS} * interval '24 hours' END`

/** Reads cases in the order of their ids. Row-level security applies. */
export const readCases = (manager: EntityManager, ids: string[]): Promise<Case[]> =>
  manager.query(
    `SELECT it.id, it.created_at, it.order_id, it.store_id, reason, text, it.status, ${ESCALATES_AT} AS escalates_at,
       escalated_at, escalated_by, ended_at, it.refund, repaid, note, currency_code, display_id, purchase_display_id
     FROM markethall_case it JOIN "order" sold ON sold.id = it.order_id
     WHERE it.id = ANY($1) ORDER BY array_position($1, it.id)`,
    [ids],
  )
