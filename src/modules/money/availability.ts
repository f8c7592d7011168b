// SQL for when a ledger entry can be paid out. `$1` is the hold period in days. `$2` has the ids of
// the purchases with an open dispute, and of the store orders that an open case holds.
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import { disputedPurchases } from "../orders/after-sale/disputes"
import { orderHooks } from "../orders/hooks"

export type Holds = [holdDays: number, contested: string[]]

/** The first two parameters of any statement that uses `PENDING_REASON_SQL`. */
export async function currentHolds(context: Context): Promise<Holds> {
  const disputed = await disputedPurchases(context, { which: "open" })
  const inCases = await asSystem("a balance depends on the cases", () => heldByCases(context))
  return [settings().payouts.holdDays, [...disputed, ...inCases]]
}

/** Earnings that have been paid out cannot be held. Holding them would hold other orders' earnings instead. */
async function heldByCases(context: Context): Promise<string[]> {
  const order_ids: string[] = []
  await orderHooks.casesListing.runIn(context, { order_ids })
  if (!order_ids.length) return []
  const held: { id: string }[] = await context.manager.query(
    `SELECT id FROM unnest($2::text[]) contested (id) WHERE NOT EXISTS (
       SELECT 1 FROM ${BALANCE_ENTRIES_SQL} WHERE entry.order_id = contested.id AND ${isCoveredSql("true")})`,
    [settings().payouts.holdDays, order_ids],
  )
  return held.map(({ id }) => id)
}

/**
 * The ledger entries that make up a balance, joined to their orders. The entries of an unsplit
 * order are left out: they exist for the reports, and no store is owed them.
 */
export const BALANCE_ENTRIES_SQL = `
  (SELECT * FROM ledger_entry WHERE NOT EXISTS (
    SELECT 1 FROM "order" unsplit WHERE unsplit.id = order_id AND parent_order_id IS NULL)) entry
  LEFT JOIN order_share share ON share.order_id = entry.order_id
  LEFT JOIN "order" sold ON sold.id = entry.order_id`

const USUAL_HOLD_END = "share.shipped_at + $1 * interval '24 hours'"

/** A store with a poor record has extra days, except on the earnings that were available before it got them. */
export const HOLD_END_SQL = `${USUAL_HOLD_END} + interval '24 hours' * coalesce((
  SELECT markethall_extra_hold_days FROM store seller
  WHERE seller.id = entry.store_id AND markethall_extra_hold_since < ${USUAL_HOLD_END}), 0)`

/**
 * Whether a payout that meets the condition covers an entry. An old payout has no rows in
 * `payout_entry`, and covers whatever was available when it was made.
 */
export const isCoveredSql = (condition: string): string => `EXISTS (
  SELECT 1 FROM payout WHERE payout.store_id = entry.store_id AND payout.currency_code = entry.currency_code
    AND payout.status IN ('pending', 'paid') AND ${condition}
    AND CASE WHEN EXISTS (SELECT 1 FROM payout_entry WHERE payout_id = payout.id)
      THEN EXISTS (SELECT 1 FROM payout_entry WHERE payout_id = payout.id AND entry_id = entry.id)
      ELSE payout.created_at >= greatest(entry.created_at, ${USUAL_HOLD_END}, share.released_at) END)`

/** Why an entry is pending, or null if it is available. */
export const PENDING_REASON_SQL = `
  CASE WHEN entry.order_id IS NULL THEN NULL
    WHEN sold.parent_order_id = ANY($2::text[]) THEN 'dispute'
    WHEN sold.id = ANY($2::text[]) THEN 'case'
    WHEN share.is_held THEN 'review'
    WHEN share.owed > 0 AND EXISTS (SELECT 1 FROM settlement WHERE order_id = sold.id AND units_back > 0) THEN 'refund'
    WHEN share.shipped_at IS NULL THEN 'shipment'
    WHEN ${HOLD_END_SQL} > statement_timestamp() THEN 'hold' END`
