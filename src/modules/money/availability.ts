// SQL for when a ledger entry can be paid out. `$1` is the hold period in days, and `$2` has the
// ids of the purchases with an open dispute.
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import { disputedPurchases } from "../orders/after-sale/disputes"

export type Holds = [holdDays: number, disputed: string[]]

/** The first two parameters of any statement that uses `PENDING_REASON_SQL`. */
export const currentHolds = async (context: Context): Promise<Holds> => [
  settings().payouts.holdDays,
  await disputedPurchases(context, { which: "open" }),
]

/**
 * The ledger entries that make up a balance, joined to their orders. The entries of an unsplit
 * order are left out: they exist for the reports, and no store is owed them.
 */
export const BALANCE_ENTRIES_SQL = `
  (SELECT * FROM ledger_entry WHERE NOT EXISTS (
    SELECT 1 FROM "order" unsplit WHERE unsplit.id = order_id AND parent_order_id IS NULL)) entry
  LEFT JOIN order_share share ON share.order_id = entry.order_id
  LEFT JOIN "order" sold ON sold.id = entry.order_id`

export const HOLD_END_SQL = "share.shipped_at + $1 * interval '24 hours'"

/** Why an entry is pending, or null if it is available. */
export const PENDING_REASON_SQL = `
  CASE WHEN entry.order_id IS NULL THEN NULL
    WHEN sold.parent_order_id = ANY($2::text[]) THEN 'dispute'
    WHEN share.is_held THEN 'review'
    WHEN share.owed > 0 AND EXISTS (SELECT 1 FROM settlement WHERE order_id = sold.id AND units_back > 0) THEN 'refund'
    WHEN share.shipped_at IS NULL THEN 'shipment'
    WHEN ${HOLD_END_SQL} > statement_timestamp() THEN 'hold' END`
