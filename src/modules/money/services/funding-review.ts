import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../../orders/models/order-share"
import type { Part } from "../../orders/after-sale/purchases"
import { isCaptured } from "../../orders/after-sale/roll-up"
import type PurchaseService from "../../orders/services/purchase"
import { excessOf } from "../earnings"
import { refusal } from "../refusals"

/** A store's total excess over the last 30 days may be this many times the limit for one order. */
const MONTHLY_LIMIT_MULTIPLE = 10

const RECENT_EXCESS = `
  SELECT coalesce(sum(excess), 0)::float8 AS recent
  FROM order_share share JOIN "order" sold ON sold.id = share.order_id
  WHERE excess > 0 AND sold.store_id = $1 AND currency_code = $2 AND sold.id <> $3 AND EXISTS (
    SELECT 1 FROM ledger_entry WHERE order_id = sold.id AND created_at > now() - interval '30 days')`

/**
 * Holds a store order's earnings for a super-admin's review, if the marketplace funds more of them
 * than the funding limit allows.
 */
export default class FundingReviewService extends BaseService {
  @Uses() protected readonly purchaseService!: PurchaseService

  static readonly Events = {
    HELD: "store_order.earnings_held",
    RELEASED: "store_order.earnings_released",
  } as const

  /**
   * Call this after each change to a captured order's ledger entries, since a refund can raise the
   * excess too.
   */
  async review(order: Part): Promise<void> {
    const { id, share } = order
    const excess = excessOf(order.settlements)
    if (excess === share.excess) return
    const isRaised = excess > share.excess
    const is_held = share.is_held ? excess > 0 : isRaised && (await this.isOverLimit(order, excess))
    await this.activeManager_.update(OrderShare, id, { excess, is_held })
    if (is_held && !share.is_held) await this.emit(FundingReviewService.Events.HELD, { id })
    Object.assign(share, { excess, is_held })
  }

  /** Releases a store order's held earnings. It does nothing if they are not held. */
  release(id: string): Promise<void> {
    return this.atomicPhase_((manager) =>
      this.purchaseService.change(id, async ({ kind, purchaseId }) => {
        if (kind !== "store order") throw refusal("earnings_need_store_order")
        const { payment_status, parts } = await this.purchaseService.load(purchaseId)
        if (!isCaptured(payment_status)) {
          throw refusal("earnings_not_captured")
        }
        if (!parts.some((order) => order.id === id && order.share.is_held)) return
        await manager.update(OrderShare, id, { is_held: false, released_at: () => "now()" })
        await this.emit(FundingReviewService.Events.RELEASED, { id })
      }),
    )
  }

  private async isOverLimit(
    { id, store_id, currency_code }: Part,
    excess: number,
  ): Promise<boolean> {
    const { fundingLimits: limits } = settings().payouts
    const limit = limits?.[currency_code] ?? limits?.default
    const manager = this.activeManager_
    if (limit === undefined) return false
    if (await manager.existsBy("Store", { id: store_id ?? "", is_default: true })) return false
    if (excess > limit) return true

    // All stores share one lock. With a lock for each store, two captures could take them in
    // different orders and deadlock.
    await manager.query("SELECT pg_advisory_xact_lock(hashtext('funding review'))")
    const [{ recent }] = await manager.query(RECENT_EXCESS, [store_id, currency_code, id])
    return recent + excess > MONTHLY_LIMIT_MULTIPLE * limit
  }
}
