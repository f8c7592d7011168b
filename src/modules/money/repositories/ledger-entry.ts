import { dataSource } from "@medusajs/medusa/dist/loaders/database"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"
import type { Balance } from "../../../types/money"
import { BALANCE_ENTRIES_SQL, type Holds, isCoveredSql, PENDING_REASON_SQL } from "../availability"
import { LedgerEntry } from "../models/ledger-entry"

export type StoreBalance = Balance & { store_id: string }

export default withDirectStatements(dataSource.getRepository(LedgerEntry)).extend({
  /** One store's balances, or every store's. */
  async balances(holds: Holds, storeId?: string): Promise<StoreBalance[]> {
    const rows: Record<keyof StoreBalance, string>[] = await this.query(
      `SELECT store_id, currency_code,
         coalesce(sum(amount) FILTER (WHERE NOT is_released), 0) AS pending,
         coalesce(sum(amount) FILTER (WHERE is_released), 0) AS available,
         coalesce(-sum(amount) FILTER (WHERE payout_status = 'pending'), 0) AS in_transit,
         coalesce(-sum(amount) FILTER (WHERE payout_status <> 'pending'), 0) AS paid
       FROM (
         SELECT entry.store_id, entry.currency_code, entry.amount, payout.status AS payout_status,
           ${PENDING_REASON_SQL} IS NULL AS is_released
         FROM ${BALANCE_ENTRIES_SQL} LEFT JOIN payout ON payout.id = entry.payout_id
         WHERE $3::text IS NULL OR entry.store_id = $3
       ) entries
       GROUP BY store_id, currency_code ORDER BY store_id, currency_code`,
      [...holds, storeId],
    )
    return rows.map(({ store_id, currency_code, pending, available, in_transit, paid }) => ({
      store_id,
      currency_code,
      pending: Number(pending),
      available: Number(available),
      in_transit: Number(in_transit),
      paid: Number(paid),
    }))
  },

  /** Whether a payout has been made since a store order's earnings became available. */
  async isPaidOut(holdDays: number, orderId: string): Promise<boolean> {
    const payouts = await this.query(
      `SELECT 1 FROM order_share share JOIN "order" sold ON sold.id = share.order_id
       JOIN payout USING (store_id, currency_code)
       WHERE share.order_id = $2 AND share.shipped_at IS NOT NULL AND NOT share.is_held
         AND payout.status IN ('pending', 'paid')
         AND payout.created_at >= greatest(share.shipped_at + $1 * interval '24 hours', share.released_at,
           (SELECT min(created_at) FROM ledger_entry WHERE order_id = $2))
         AND EXISTS (SELECT 1 FROM ${BALANCE_ENTRIES_SQL} WHERE entry.order_id = $2 AND ${isCoveredSql("true")})
       LIMIT 1`,
      [holdDays, orderId],
    )
    return payouts.length > 0
  },
})
