import { parseExpression } from "cron-parser"
import { asSystem } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { contextOfService } from "../../../platform/context"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { Cause, Outlook } from "../../../types/money"
import {
  currentHolds,
  BALANCE_ENTRIES_SQL,
  HOLD_END_SQL,
  type Holds,
  isCoveredSql,
  PENDING_REASON_SQL,
} from "../availability"
import type { Payout } from "../models/payout"
import type LedgerService from "./ledger"
import type PayoutService from "./payout"

const MAX_ROWS = 200

const PENDING = `
  SELECT sold.id, display_id, purchase_display_id, entry.currency_code, sum(amount)::float8 AS amount, ${PENDING_REASON_SQL} AS waits_for,
    CASE WHEN ${PENDING_REASON_SQL} = 'hold' THEN ${HOLD_END_SQL} END AS available_at
  FROM ${BALANCE_ENTRIES_SQL} WHERE entry.store_id = $3 AND ${PENDING_REASON_SQL} IS NOT NULL
  GROUP BY 1, 2, 3, 4, 6, 7 HAVING sum(amount) <> 0 ORDER BY available_at, display_id LIMIT ${MAX_ROWS}`

/** Whether an entry is available and no payout other than `$5` covers it. */
const IS_UNCOVERED = `entry.payout_id IS NULL AND ${PENDING_REASON_SQL} IS NULL AND NOT ${isCoveredSql("payout.id <> $5")}`

const UNCOVERED = `SELECT entry.id FROM ${BALANCE_ENTRIES_SQL} WHERE entry.store_id = $3 AND entry.currency_code = $4 AND ${IS_UNCOVERED}`

const byCause = (ids: string): string => `
  SELECT sold.id AS order_id, display_id, purchase_display_id, reason, sum(amount)::float8 AS amount
  FROM ledger_entry entry LEFT JOIN "order" sold ON sold.id = order_id WHERE entry.id IN (${ids})
  GROUP BY 1, 2, 3, 4 HAVING sum(amount) <> 0`

const SYSTEM_REASON = "a balance depends on the purchases"

/** Explains a balance: why amounts are pending, and which ledger entries a payout covers. */
export default class OutlookService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly payoutService!: PayoutService

  async retrieve(requestedStoreId?: string): Promise<Outlook> {
    const storeId = await this.ledgerService.storeFor(requestedStoreId)
    const { schedule, minimums } = settings().payouts
    const negativeBalances = (await this.ledgerService.balances(storeId)).filter(
      ({ available }) => available < 0,
    )
    return asSystem(SYSTEM_REASON, async () => {
      const holds = await currentHolds(contextOfService(this))
      const shortfalls = []
      for (const { currency_code } of negativeBalances) {
        const causes = await this.activeManager_.query(
          `${byCause(UNCOVERED)} AND sum(amount) < 0 ORDER BY amount LIMIT ${MAX_ROWS}`,
          [...holds, storeId, currency_code, ""],
        )
        shortfalls.push({ currency_code, causes })
      }
      return {
        next_payout_at: schedule
          ? parseExpression(schedule, { tz: "UTC" }).next().toISOString()
          : null,
        minimums,
        pending: await this.activeManager_.query(PENDING, [...holds, storeId]),
        shortfalls,
      }
    })
  }

  /**
   * Records which ledger entries a payout covers. Call this in the transaction that creates the
   * payout, with the holds under which its amount was found.
   */
  async recordCover({ id, store_id, currency_code }: Payout, holds: Holds): Promise<void> {
    await this.activeManager_.query(
      `INSERT INTO payout_entry SELECT $5, id FROM (${UNCOVERED}) due`,
      [...holds, store_id, currency_code, id],
    )
  }

  /**
   * Breaks a payout down into parts that add up to its amount. A part with no order and no reason
   * is the remainder from other payouts.
   */
  async coverOf(id: string): Promise<Cause[]> {
    const { amount } = await this.payoutService.retrieve(id)
    const parts: Cause[] = await this.activeManager_.query(
      `${byCause("SELECT entry_id FROM payout_entry WHERE payout_id = $1")} ORDER BY display_id`,
      [id],
    )
    const rest = amount - sumOf(parts, (part) => part.amount)
    return rest
      ? [
          ...parts,
          {
            order_id: null,
            display_id: null,
            purchase_display_id: null,
            reason: null,
            amount: rest,
          },
        ]
      : parts
  }
}
