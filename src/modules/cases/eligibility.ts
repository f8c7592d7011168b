// Whether a shopper can open a case about a store order.
import type { EntityManager } from "typeorm"
import type { Refusal } from "../../platform/refusals"
import type { CaseStatus } from "../../types/cases"
import { HAS_UNSENT } from "../orders/after-sale/queues"
import { refusal } from "./refusals"

export const DEFAULT_DAYS = 60

/** A shopper who has closed a case can open one more, so that a broken promise does not cost them their rights. */
const MAX_CASES = 2

export const DAYS_SQL = `coalesce((SELECT days FROM markethall_case_setting), ${DEFAULT_DAYS})`

export interface CaseFacts {
  order_id: string
  has_worth_left: boolean
  days: number
  /** The end of the period. Null while goods have yet to be shipped. */
  until: Date | null
  earlier: CaseStatus[]
}

/** A replacement's shipment starts the period again. */
const FACTS_SQL = `
  SELECT id AS order_id, days,
    status <> 'canceled' AND EXISTS (SELECT 1 FROM settlement WHERE order_id = it.id AND paid > paid_back) AS has_worth_left,
    CASE WHEN NOT (${HAS_UNSENT}) THEN days * interval '24 hours' + coalesce(greatest(
      (SELECT shipped_at FROM order_share WHERE order_id = it.id),
      (SELECT max(shipped_at) FROM fulfillment WHERE order_id = it.id),
      (SELECT max(shipped_at) FROM fulfillment WHERE claim_order_id IN (SELECT id FROM claim_order WHERE order_id = it.id))
    ), it.created_at) END AS until,
    ARRAY(SELECT status::text FROM markethall_case WHERE order_id = it.id) AS earlier
  FROM "order" it, (SELECT ${DAYS_SQL} AS days) setting WHERE id = ANY($1) AND NOT is_sample ORDER BY id`

export const caseFactsOf = (manager: EntityManager, orderIds: string[]): Promise<CaseFacts[]> =>
  manager.query(FACTS_SQL, [orderIds])

/** Why no case can be opened now, if none can. */
export function obstacleTo({
  earlier,
  has_worth_left,
  until,
  days,
}: CaseFacts): Refusal | undefined {
  if (earlier.includes("open") || earlier.includes("escalated")) return refusal("case_already_open")
  if (earlier.includes("resolved")) return refusal("case_already_decided")
  if (earlier.length >= MAX_CASES) return refusal("case_limit_reached")
  if (!has_worth_left) return refusal("case_nothing_to_claim")
  return until && until < new Date() ? refusal("case_period_over", { days }) : undefined
}
