// When a ledger entry can be paid out. `$1` is the hold in days, and `$2` the purchases with an open dispute.
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import { disputedPurchases } from "../orders/after-sale/disputes"

export type Holds = [holdDays: number, disputed: string[]]

/** The first two parameters of a statement that has `WAITS_FOR`. */
export const currentHolds = async (context: Context): Promise<Holds> => [
  settings().payouts.holdDays,
  await disputedPurchases(context, { which: "open" }),
]

/** Those that make up a balance. An unsplit order is booked for the reports, and nobody is owed it. */
export const ENTRIES = `
  (SELECT * FROM ledger_entry WHERE NOT EXISTS (
    SELECT 1 FROM "order" unsplit WHERE unsplit.id = order_id AND parent_order_id IS NULL)) entry
  LEFT JOIN order_share share ON share.order_id = entry.order_id
  LEFT JOIN "order" sold ON sold.id = entry.order_id`

export const HOLD_ENDS = "share.shipped_at + $1 * interval '24 hours'"

/** Why the entry is pending. Null if it is available. */
export const WAITS_FOR = `
  CASE WHEN entry.order_id IS NULL THEN NULL
    WHEN sold.parent_order_id = ANY($2::text[]) THEN 'dispute'
    WHEN share.is_held THEN 'review'
    WHEN share.owed > 0 AND EXISTS (SELECT 1 FROM settlement WHERE order_id = sold.id AND units_back > 0) THEN 'refund'
    WHEN share.shipped_at IS NULL THEN 'shipment'
    WHEN ${HOLD_ENDS} > statement_timestamp() THEN 'hold' END`
