import { sumOf } from "../../../platform/amounts/allocate"
import { toDecimal } from "../../../platform/amounts/currencies"
import type { Cell } from "../../../platform/csv/write"
import { calendarIn } from "../../../platform/language/calendar"
import { Uses } from "../../../platform/uses"
import { timeZoneOf } from "../../../services/support/time-zones"
import type LedgerService from "./ledger"
import { BaseService } from "../../../services/support/base-service"

export interface Period {
  store_id?: string
  /** A day, such as 2026-12-31, stands for its start in the store's time zone. */
  from?: Date | string
  /** The end of the period, which is exclusive. */
  to?: Date | string
}

interface Row {
  created_at: Date
  type: string
  currency_code: string
  amount: string
  display_id: number | null
  order_id: string | null
  payout_id: string | null
  reason: string | null
}

const HEADER = [
  "date",
  "type",
  "currency",
  "amount",
  "balance",
  "order",
  "order_id",
  "payout_id",
  "reason",
]

/** A day that overflows its month, such as 2026-02-30, counts on into the next. */
function instantIn(zone: string, time: Date | string): Date {
  const isDay = typeof time === "string" && /^[\d-]{10}$/.test(time)
  return isDay ? calendarIn(zone).startOfDay(calendarIn("UTC").dayOf(time)) : new Date(time)
}

export default class StatementService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService

  /**
   * A store's ledger entries in a period, grouped by currency, each group with an opening and a
   * closing balance.
   */
  async rows(period: Period): Promise<Cell[][]> {
    const storeId = await this.ledgerService.storeFor(period.store_id)
    const zone = await timeZoneOf(this.activeManager_, storeId)
    const [from, to] = [
      instantIn(zone, period.from ?? new Date(0)),
      period.to && instantIn(zone, period.to),
    ]
    const rows: Row[] = await this.activeManager_.query(
      `SELECT entry.created_at, type, entry.currency_code, amount, display_id, order_id, payout_id, reason
       FROM ledger_entry entry LEFT JOIN "order" sold ON sold.id = order_id
       WHERE entry.store_id = $1 AND entry.created_at < coalesce($2::timestamptz, 'infinity')
       ORDER BY entry.currency_code, entry.created_at, position`,
      [storeId, to],
    )

    const lines: Cell[][] = []
    for (const code of new Set(rows.map((row) => row.currency_code))) {
      const money = (amount: number): Cell => ({ decimal: toDecimal(amount, code) })
      const rowsInCurrency = rows.filter((row) => row.currency_code === code)
      const before = rowsInCurrency.filter((row) => row.created_at < from)
      let balance = sumOf(before, (row) => Number(row.amount))

      lines.push([null, "opening_balance", code, null, money(balance), null, null, null, null])
      for (const row of rowsInCurrency.slice(before.length)) {
        const amount = Number(row.amount)
        balance += amount
        const references = [row.display_id, row.order_id, row.payout_id, row.reason]
        lines.push([
          { instant: row.created_at, zone },
          row.type,
          code,
          money(amount),
          money(balance),
          ...references,
        ])
      }
      lines.push([null, "closing_balance", code, null, money(balance), null, null, null, null])
    }
    return [HEADER, ...lines]
  }
}
