import { actingStoreId } from "../../../access/actor"
import { storeIsReviewedSql } from "../../../access/review"
import { sumOf as sum } from "../../../platform/amounts/allocate"
import { contextOfService } from "../../../platform/context"
import { many } from "../../../platform/database/json-sql"
import { translateEnglish } from "../../../platform/english-texts"
import { calendarIn } from "../../../platform/language/calendar"
import { LIMITS } from "../../../platform/settings/limits"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { excerptOf, TO_DO_LENGTH } from "../../../services/support/excerpt"
import { timeZoneOf } from "../../../services/support/time-zones"
import type {
  CurrencyOverview,
  Excerpt,
  Figures,
  HeldEarnings,
  Notice,
  Overview,
  OverviewPart,
} from "../../../types/overview"
import type { Declarations } from "../../module"
import { isGuestLookupOn } from "../../orders/after-sale/guest-lookup"
import { ORDERS_AND_REPLACEMENTS_TO_SHIP } from "../../orders/after-sale/to-ship"
import { LOW_STOCK_SQL } from "../low-stock"
import { t } from "../notice-messages"
import type LedgerService from "./ledger"

const EXCERPT_LENGTH = 5

const totalOf = (column: string, ...types: string[]): string =>
  `coalesce(sum(${column}) FILTER (WHERE type IN ('${types.join("', '")}')), 0)::float8`

const sumOf = (...types: string[]): string => totalOf("amount", ...types)

const FUNDED_BY_CODES = "amount - gift_card_amount"

const FIGURES = `
  ${sumOf("sale", "marketplace_funding")} AS gross_sales,
  0 - ${sumOf("refund")} AS refunds,
  0 - ${totalOf("gift_card_amount", "marketplace_funding_reversal")} AS gift_card_refunds,
  0 - ${totalOf(FUNDED_BY_CODES, "marketplace_funding_reversal")} AS code_reversals,
  ${totalOf(FUNDED_BY_CODES, "marketplace_funding", "marketplace_funding_reversal")} AS code_cost,
  0 - ${sumOf("commission", "commission_reversal")} AS commission,
  0 - ${sumOf("tax_withheld", "tax_withheld_reversal")} AS tax_withheld,
  coalesce(sum(amount), 0)::float8 AS earnings`

/**
 * Most marketplaces have neither gift cards nor discount codes of their own, so these figures are
 * left out when they are 0.
 */
function dropUnused(figures: Figures): void {
  for (const name of ["gift_card_refunds", "code_reversals", "code_cost"] as const)
    if (!figures[name]) delete figures[name]
}

/** `$1` is the store or null, `$2` the number of days, and `$3` their time zone. */
const SALES = `
  WITH period AS (SELECT (now() AT TIME ZONE $3)::date - $2::int + 1 AS first),
  entry AS (
    SELECT *, (created_at AT TIME ZONE $3)::date AS date FROM ledger_entry, period
    WHERE order_id IS NOT NULL AND ($1::text IS NULL OR store_id = $1)
      AND created_at >= first::timestamp AT TIME ZONE $3)
  SELECT currency_code, ${FIGURES},
    ${many(`
      SELECT day.date, ${FIGURES}
      FROM (SELECT first + n AS date FROM period, generate_series(0, $2 - 1) n) day
      LEFT JOIN entry ON entry.date = day.date AND entry.currency_code = whole.currency_code
      GROUP BY day.date ORDER BY day.date`)} AS days,
    ${many(`
      SELECT store_id, name, ${FIGURES} FROM entry JOIN store ON store.id = store_id
      WHERE entry.currency_code = whole.currency_code
      GROUP BY store_id, name ORDER BY gross_sales DESC, store_id LIMIT ${EXCERPT_LENGTH}`)} AS top_stores,
    ${many(`
      SELECT product_id, max(line.title) AS title,
        sum(quantity - coalesce(returned_quantity, 0)) AS quantity
      FROM "order" sold JOIN line_item line ON line.order_id = sold.id
      JOIN product_variant variant ON variant.id = line.variant_id
      WHERE sold.status <> 'canceled' AND quantity > coalesce(returned_quantity, 0) AND sold.id IN (
        SELECT order_id FROM entry
        WHERE type IN ('sale', 'marketplace_funding') AND currency_code = whole.currency_code)
      GROUP BY product_id ORDER BY quantity DESC, product_id LIMIT ${EXCERPT_LENGTH}`)} AS best_sellers
  FROM entry whole GROUP BY currency_code ORDER BY count(*) DESC, currency_code`

const WAITING = `
  SELECT (SELECT count(*)::int FROM store WHERE status = 'pending') AS stores,
    (SELECT count(*)::int FROM product WHERE status = 'proposed' AND deleted_at IS NULL
       AND ${storeIsReviewedSql("product.store_id")}) AS products,
    (SELECT count(*)::int FROM "order" WHERE parent_order_id IS NULL AND NOT is_sample
       AND payment_status = 'awaiting' AND status <> 'canceled') AS payments,
    (SELECT count(*)::int FROM payout WHERE status = 'pending') AS payouts`

const HELD_EARNINGS = `
  SELECT sold.id, display_id, purchase_display_id, store_id, store.name AS store_name, currency_code, excess,
    (SELECT sum(amount)::float8 FROM ledger_entry WHERE order_id = sold.id) AS amount
  FROM order_share share JOIN "order" sold ON sold.id = share.order_id JOIN store ON store.id = store_id
  WHERE excess > 0 AND is_held AND ($1::text IS NULL OR store_id = $1) ORDER BY sold.created_at, sold.id`

/** `$1` holds the balances that are below zero. */
const NEGATIVE_BALANCES = `
  SELECT store_id, store.name AS store_name, currency_code, available
  FROM json_to_recordset($1) owing (store_id text, currency_code text, available float8)
  JOIN store ON store.id = store_id WHERE NOT is_default ORDER BY available, store_id`

const UNCOVERED_PAYOUTS = `
  SELECT payout.id, store_id, store_name, currency_code, amount::float8, least(amount, -available) AS shortfall
  FROM payout JOIN (${NEGATIVE_BALANCES}) owing USING (store_id, currency_code)
  WHERE status = 'pending' ORDER BY payout.id`

/**
 * Selects the stored notices, and one for each recently changed payout account. The latter cannot
 * be dismissed, and disappear when the wait ends.
 */
const NOTICES = `
  SELECT id, message, order_id, created_at, true AS is_dismissible, NULL AS waits_until FROM notice
  UNION ALL SELECT store_id, name,
      NULL, waits_until - interval '${LIMITS.payoutAccountWaitDays} days', false, waits_until
    FROM payout_account JOIN store ON store.id = store_id WHERE waits_until > now()
  ORDER BY created_at, id`

/** For a changed payout account, `message` is the store's name. */
type NoticeRow = Notice & { waits_until: string | null }

function noticeOf({ waits_until, ...notice }: NoticeRow, timeZone: string): Notice {
  if (!waits_until) return { ...notice, message: translateEnglish(notice.message) }
  const values = { store: notice.message, day: calendarIn(timeZone).dayOf(waits_until) }
  return { ...notice, message: translateEnglish(t("payoutAccountWaits", values)) }
}

function mergeNotices(excerpts: Excerpt<Notice>[]): Excerpt<Notice> {
  const oldestFirst = (a: Notice, b: Notice): number =>
    Date.parse(a.created_at) - Date.parse(b.created_at)
  const items = excerpts.flatMap(({ items }) => items).sort(oldestFirst)
  return { count: sum(excerpts, ({ count }) => count), items: items.slice(0, TO_DO_LENGTH) }
}

export default class OverviewService extends BaseService {
  @Uses() protected readonly declarations!: Declarations[]
  @Uses() protected readonly ledgerService!: LedgerService

  /**
   * The overview of the last `days` days, including today. It is for one store, or for the whole
   * marketplace if a super-admin names none.
   */
  async retrieve(days: number, requestedStoreId?: string): Promise<Overview> {
    const storeId =
      requestedStoreId || actingStoreId()
        ? await this.ledgerService.storeFor(requestedStoreId)
        : null
    const timeZone = await timeZoneOf(this.activeManager_, storeId)
    const parts: OverviewPart[] = []
    for (const { overview } of this.declarations)
      parts.push((await overview?.({ days, storeId, timeZone }, contextOfService(this))) ?? {})
    const entries = parts.flatMap(({ entries = [] }) => entries)
    return {
      currencies: await this.sales(storeId, days, timeZone),
      ...(storeId
        ? await this.toDoOfStore(storeId)
        : await this.toDoOfMarketplace(parts, timeZone)),
      entries: entries.length ? entries : undefined,
    }
  }

  private async toDoOfStore(id: string): Promise<Partial<Overview>> {
    const manager = this.activeManager_
    const held = await excerptOf<HeldEarnings>(manager, HELD_EARNINGS, [id], EXCERPT_LENGTH)
    return {
      orders_to_ship: await excerptOf(
        manager,
        ORDERS_AND_REPLACEMENTS_TO_SHIP,
        [id],
        EXCERPT_LENGTH,
      ),
      low_stock: await excerptOf(manager, LOW_STOCK_SQL, [id], EXCERPT_LENGTH),
      held_earnings: held.count ? held : undefined,
    }
  }

  private async toDoOfMarketplace(
    parts: OverviewPart[],
    timeZone: string,
  ): Promise<Partial<Overview>> {
    const manager = this.activeManager_
    const [waiting] = await manager.query(WAITING)
    const balances = await this.ledgerService.balancesByStore()
    const negativeBalances = JSON.stringify(balances.filter(({ available }) => available < 0))
    const rows = await excerptOf<NoticeRow>(manager, NOTICES)
    const notices = { ...rows, items: rows.items.map((row) => noticeOf(row, timeZone)) }
    return {
      waiting: Object.assign(waiting, { disputes: 0 }, ...parts.map((part) => part.waiting)),
      warnings:
        settings().production && (await isGuestLookupOn(manager))
          ? [{ code: "guest_order_lookup", message: translateEnglish(t("guestOrderLookupIsOn")) }]
          : undefined,
      stripe_fees: parts.find((part) => part.stripe_fees)?.stripe_fees,
      notices: mergeNotices([notices, ...parts.flatMap((part) => part.notices ?? [])]),
      stuck_mail: parts.find((part) => part.stuck_mail)?.stuck_mail,
      held_earnings: await excerptOf(manager, HELD_EARNINGS, [null]),
      negative_balances: await excerptOf(manager, NEGATIVE_BALANCES, [negativeBalances]),
      uncovered_payouts: await excerptOf(manager, UNCOVERED_PAYOUTS, [negativeBalances]),
    }
  }

  private async sales(
    storeId: string | null,
    days: number,
    timeZone: string,
  ): Promise<CurrencyOverview[]> {
    const currencies: CurrencyOverview[] = await this.activeManager_.query(SALES, [
      storeId,
      days,
      timeZone,
    ])
    for (const currency of currencies) {
      for (const figures of [currency, ...currency.days, ...currency.top_stores])
        dropUnused(figures)
    }
    return currencies
  }
}
