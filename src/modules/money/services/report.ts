import { actingStoreId } from "../../../access/actor"
import { calendarIn } from "../../../platform/language/calendar"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { timeZoneOf } from "../../../services/support/time-zones"
import type VendorService from "../../../services/vendor"
import type { TaxRow } from "../../../types/money"
import { ORDER_NUMBER_SQL } from "../../../types/order-number"
import type EarlierPurchaseService from "../../orders/services/earlier-purchase"
import { overpaymentId } from "../../orders/settlement/settlement"
import type { CommissionStatement } from "../reports"
import type LedgerService from "./ledger"

const COMMISSION = `
  SELECT ${ORDER_NUMBER_SQL} AS order_number, entry.currency_code,
    coalesce(sum(amount) FILTER (WHERE type IN ('sale', 'marketplace_funding', 'refund', 'marketplace_funding_reversal')), 0)::float8 AS sales,
    -coalesce(sum(amount) FILTER (WHERE type IN ('commission', 'commission_reversal')), 0)::float8 AS commission
  FROM ledger_entry entry JOIN "order" sold ON sold.id = order_id
  WHERE entry.store_id = $1 AND entry.created_at >= $2 AND entry.created_at < $3
  GROUP BY 1, 2 ORDER BY 2, 1`

/**
 * Selects the totals of the orders' invoices and credit notes, by store, country, currency and
 * rate.
 */
const TAXES = `
  SELECT store.id AS store_id, store.name AS store_name, address.country_code, sold.currency_code, settlement.tax_rate::float8 AS rate,
    sum(invoiced)::float8 AS sales, sum(invoiced_tax)::float8 AS tax,
    sum(credited)::float8 AS refunds, sum(credited_tax)::float8 AS tax_refunded
  FROM (
    SELECT DISTINCT order_id, store_id FROM ledger_entry
    WHERE cause = order_id || ':captured' AND created_at >= $2 AND created_at < $3 AND ($1::text IS NULL OR store_id = $1)) captured
  JOIN "order" sold ON sold.id = captured.order_id JOIN store ON store.id = captured.store_id
  JOIN settlement ON settlement.order_id = sold.id AND settlement.id <> sold.id || '${overpaymentId("")}'
  LEFT JOIN address ON address.id = sold.shipping_address_id
  GROUP BY 1, 2, 3, 4, 5 ORDER BY 2, 1, 3, 4, 5`

export default class ReportService extends BaseService {
  @Uses() protected readonly earlierPurchaseService!: EarlierPurchaseService
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly storeService!: StoreService
  @Uses() protected readonly vendorService!: VendorService

  /** A store's sales and commission by order, as the ledger booked them in that month. */
  async commissionOf(asked: string | undefined, storeId?: string): Promise<CommissionStatement> {
    const store = await this.vendorService.retrieve(await this.ledgerService.storeFor(storeId))
    const { month, bounds } = await this.monthOf(asked, store.id)
    const lines = await this.activeManager_.query(COMMISSION, [store.id, ...bounds])
    return { month, store, marketplace: await this.storeService.retrieveDefault(), lines }
  }

  /**
   * The sales and tax of the orders that were captured in that month, with all their refunds to
   * date.
   */
  async taxesOf(month: string | undefined, storeId?: string): Promise<TaxRow[]> {
    const onlyStoreId =
      (storeId ?? actingStoreId()) ? await this.ledgerService.storeFor(storeId) : null
    await this.earlierPurchaseService.finish()
    const { bounds } = await this.monthOf(month, onlyStoreId)
    return this.activeManager_.query(TAXES, [onlyStoreId, ...bounds])
  }

  /** A month, by default the present one, in the time zone of the store or else of the marketplace. */
  async monthOf(
    asked: string | undefined,
    storeId?: string | null,
  ): Promise<{ month: string; bounds: Date[] }> {
    const calendar = calendarIn(await timeZoneOf(this.activeManager_, storeId ?? actingStoreId()))
    const month = asked ?? calendar.today().slice(0, "YYYY-MM".length)
    return { month, bounds: calendar.boundsOfMonth(month) }
  }
}
