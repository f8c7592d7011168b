import { actingStoreId } from "../../../access/actor"
import { many } from "../../../platform/database/json-sql"
import { LIMITS } from "../../../platform/settings/limits"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type {
  CurrencyOverview,
  Excerpt,
  Figures,
  HeldEarnings,
  Overview,
  Warning,
} from "../../../types/overview"
import { isGuestLookupOn } from "../../orders/guest-lookup"
import { ORDERS_TO_SHIP } from "../../orders/to-ship"
import { LOW_IN_STOCK } from "../low-stock"
import type LedgerEntryRepository from "../repositories/ledger-entry"
import type LedgerService from "./ledger"

const EXCERPT = 5
/** For lists that no other page has. */
const TO_DO = 50

const OPEN_LOOKUP: Warning = {
  code: "guest_order_lookup",
  message:
    "GUEST_ORDER_LOOKUP is on: any store in a purchase can read all of it, and ask for a return in the shopper's name. Set it to off once your storefront signs shoppers in, or uses the mailed link.",
}

const totalOf = (column: string, ...types: string[]): string =>
  `coalesce(sum(${column}) FILTER (WHERE type IN ('${types.join("', '")}')), 0)::float8`

const sumOf = (...types: string[]): string => totalOf("amount", ...types)

const BY_CODES = "amount - gift_card_amount"

const FIGURES = `
  ${sumOf("sale", "marketplace_funding")} AS gross_sales,
  0 - ${sumOf("refund")} AS refunds,
  0 - ${totalOf("gift_card_amount", "marketplace_funding_reversal")} AS gift_card_refunds,
  0 - ${totalOf(BY_CODES, "marketplace_funding_reversal")} AS code_reversals,
  ${totalOf(BY_CODES, "marketplace_funding", "marketplace_funding_reversal")} AS code_cost,
  0 - ${sumOf("commission", "commission_reversal")} AS commission,
  0 - ${sumOf("tax_withheld", "tax_withheld_reversal")} AS tax_withheld,
  coalesce(sum(amount), 0)::float8 AS earnings`

/** Most marketplaces have neither gift cards nor codes of their own, so these figures are left out at 0. */
function dropUnused(figures: Figures): void {
  for (const name of ["gift_card_refunds", "code_reversals", "code_cost"] as const)
    if (!figures[name]) delete figures[name]
}

const SALES = `
  WITH period AS (SELECT (now() AT TIME ZONE 'UTC')::date - $2::int + 1 AS first),
  entry AS (
    SELECT *, (created_at AT TIME ZONE 'UTC')::date AS date FROM ledger_entry, period
    WHERE order_id IS NOT NULL AND ($1::text IS NULL OR store_id = $1)
      AND created_at >= first::timestamp AT TIME ZONE 'UTC')
  SELECT currency_code, ${FIGURES},
    ${many(`
      SELECT day.date, ${FIGURES}
      FROM (SELECT first + n AS date FROM period, generate_series(0, $2 - 1) n) day
      LEFT JOIN entry ON entry.date = day.date AND entry.currency_code = whole.currency_code
      GROUP BY day.date ORDER BY day.date`)} AS days,
    ${many(`
      SELECT store_id, name, ${FIGURES} FROM entry JOIN store ON store.id = store_id
      WHERE entry.currency_code = whole.currency_code
      GROUP BY store_id, name ORDER BY gross_sales DESC, store_id LIMIT ${EXCERPT}`)} AS top_stores,
    ${many(`
      SELECT product_id, max(line.title) AS title,
        sum(quantity - coalesce(returned_quantity, 0)) AS quantity
      FROM "order" sold JOIN line_item line ON line.order_id = sold.id
      JOIN product_variant variant ON variant.id = line.variant_id
      WHERE sold.status <> 'canceled' AND quantity > coalesce(returned_quantity, 0) AND sold.id IN (
        SELECT order_id FROM entry
        WHERE type IN ('sale', 'marketplace_funding') AND currency_code = whole.currency_code)
      GROUP BY product_id ORDER BY quantity DESC, product_id LIMIT ${EXCERPT}`)} AS best_sellers
  FROM entry whole GROUP BY currency_code ORDER BY count(*) DESC, currency_code`

const WAITING = `
  SELECT (SELECT count(*)::int FROM store WHERE status = 'pending') AS stores,
    (SELECT count(*)::int FROM product WHERE status = 'proposed' AND deleted_at IS NULL) AS products,
    (SELECT count(*)::int FROM "order" WHERE parent_order_id IS NULL AND NOT is_sample
       AND payment_status = 'awaiting' AND status <> 'canceled') AS payments,
    (SELECT count(*)::int FROM payout WHERE status = 'pending') AS payouts,
    (SELECT count(*)::int FROM dispute WHERE status = 'open') AS disputes`

const HELD_EARNINGS = `
  SELECT sold.id, display_id, store_id, store.name AS store_name, currency_code, excess,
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

/** With what goes by itself: tasks at Stripe that keep failing, and changed payout accounts. */
const NOTICES = `
  SELECT id, message, order_id, created_at, true AS is_dismissible FROM notice
  UNION ALL SELECT kind || ':' || key, format('The %s %s at Stripe keeps failing: %s', kind, key, error), NULL, created_at, false
    FROM markethall_outbox, split_part(type, '.', 2) kind
    WHERE queue = 'stripe' AND due_at IS NOT NULL AND error IS NOT NULL AND attempts > 3
  UNION ALL SELECT store_id, format('%s has changed its payout account. Confirm it on the store''s page, or payouts wait until %s.', name, waits_until::date),
      NULL, waits_until - interval '${LIMITS.payoutAccountWaitDays} days', false
    FROM payout_account JOIN store ON store.id = store_id WHERE waits_until > now()
  ORDER BY created_at, id`

/** The mail about a refund fails by design until Stripe has confirmed the refund. */
const STUCK_MAIL = `
  SELECT id::text, payload #>> '{message,to}' AS "to", coalesce(payload #>> '{message,subject}', payload ->> 'event') AS subject,
    created_at, error AS problem, due_at IS NULL AS is_abandoned
  FROM markethall_outbox WHERE queue = 'mail' AND error IS NOT NULL
    AND (type = 'mail.send' OR attempts > 3 AND payload ->> 'event' <> 'order.refund_created')
  ORDER BY markethall_outbox.id`

const FEES = `
  SELECT currency_code, sum(fee)::float8 AS amount FROM stripe_transaction JOIN (SELECT id AS payment_id, captured_at FROM payment) paid USING (payment_id)
  WHERE CASE WHEN charged > 0 THEN captured_at ELSE created_at END
    >= ((now() AT TIME ZONE 'UTC')::date - $1::int + 1)::timestamp AT TIME ZONE 'UTC'
  GROUP BY currency_code ORDER BY currency_code`

export default class OverviewService extends BaseService {
  @Uses() protected readonly ledgerEntryRepository!: typeof LedgerEntryRepository
  @Uses() protected readonly ledgerService!: LedgerService

  /** The last days, today included: of one store, or for a super-admin of the whole marketplace. */
  async retrieve(days: number, storeId?: string): Promise<Overview> {
    const manager = this.activeManager_
    if (!storeId && !actingStoreId()) {
      const [waiting] = await manager.query(WAITING)
      const balances = await this.ledgerEntryRepository.balances(settings().payouts.holdDays)
      const owing = JSON.stringify(balances.filter(({ available }) => available < 0))
      return {
        currencies: await this.sales(null, days),
        waiting,
        warnings:
          settings().production && (await isGuestLookupOn(manager)) ? [OPEN_LOOKUP] : undefined,
        stripe_fees: settings().stripe && (await manager.query(FEES, [days])),
        notices: await this.excerpt(NOTICES, undefined, TO_DO),
        stuck_mail: await this.excerpt(STUCK_MAIL, undefined, TO_DO),
        held_earnings: await this.excerpt(HELD_EARNINGS, null, TO_DO),
        negative_balances: await this.excerpt(NEGATIVE_BALANCES, owing, TO_DO),
        uncovered_payouts: await this.excerpt(UNCOVERED_PAYOUTS, owing, TO_DO),
      }
    }
    const id = await this.ledgerService.storeFor(storeId)
    const held = await this.excerpt<HeldEarnings>(HELD_EARNINGS, id)
    return {
      currencies: await this.sales(id, days),
      orders_to_ship: await this.excerpt(ORDERS_TO_SHIP, id),
      low_stock: await this.excerpt(LOW_IN_STOCK, id),
      held_earnings: held.count ? held : undefined,
    }
  }

  private async sales(storeId: string | null, days: number): Promise<CurrencyOverview[]> {
    const currencies: CurrencyOverview[] = await this.activeManager_.query(SALES, [storeId, days])
    for (const each of currencies) [each, ...each.days, ...each.top_stores].forEach(dropUnused)
    return currencies
  }

  private async excerpt<T>(
    query: string,
    about: string | null | undefined,
    length = EXCERPT,
  ): Promise<Excerpt<T>> {
    const [excerpt] = await this.activeManager_.query(
      `SELECT (SELECT count(*)::int FROM (${query}) whole) AS count,
         ${many(`${query} LIMIT ${length}`)} AS items`,
      about === undefined ? [] : [about],
    )
    return excerpt
  }
}
