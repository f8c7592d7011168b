import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../../orders/models/order-share"
import type { Part } from "../../orders/after-sale/purchases"
import { isCaptured } from "../../orders/after-sale/roll-up"
import type PurchaseService from "../../orders/services/purchase"
import { excessOf } from "../earnings"
import { refusal } from "../refusals"

/** A store's orders of the last 30 days may exceed this many times the limit between them. */
const LIMITS_A_MONTH = 10

const RECENT_EXCESS = `
  SELECT coalesce(sum(excess), 0)::float8 AS recent
  FROM order_share share JOIN "order" sold ON sold.id = share.order_id
  WHERE excess > 0 AND sold.store_id = $1 AND currency_code = $2 AND sold.id <> $3 AND EXISTS (
    SELECT 1 FROM ledger_entry WHERE order_id = sold.id AND created_at > now() - interval '30 days')`

/** Holds earnings that come mostly out of the marketplace's pocket, until a super-admin has seen them. */
export default class FundingReviewService extends BaseService {
  @Uses() protected readonly purchaseService!: PurchaseService

  static readonly Events = {
    HELD: "store_order.earnings_held",
    RELEASED: "store_order.earnings_released",
  } as const

  /** After each change of a captured order's entries: a refund can raise its excess too. */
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

  /** Releasing what is not held changes nothing. */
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

    // One lock for all stores, since a purchase's captures could take theirs in any order.
    await manager.query("SELECT pg_advisory_xact_lock(hashtext('funding review'))")
    const [{ recent }] = await manager.query(RECENT_EXCESS, [store_id, currency_code, id])
    return recent + excess > LIMITS_A_MONTH * limit
  }
}
