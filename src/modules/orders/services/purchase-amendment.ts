import type { OrderService } from "@medusajs/medusa"
import { proportion, sumOf } from "../../../platform/amounts/allocate"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { amountsOfOrder, storeAmounts } from "../checkout/order-amounts"
import { hasBeenCaptured } from "../after-sale/purchases"
import type PurchaseService from "./purchase"
import type SettlementService from "./settlement"
import { GIFT_CARDS_RESTORED, restoreGiftCards } from "../after-sale/restore-gift-cards"
import { rewriteSettlements } from "../after-sale/rewrite-settlements"

/** Keeps an unsplit order's amounts and settlements in step with its edits, swaps and further payments. */
export default class PurchaseAmendmentService extends BaseService {
  @Uses() protected readonly orderService!: Pick<OrderService, "retrieveWithTotals">
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  /**
   * Runs `work`, which changes an unsplit order's goods or payments, and then restates the order.
   */
  amend<T>(id: string, work: () => Promise<T>): Promise<T> {
    return this.atomicPhase_(() =>
      this.purchaseService.change(id, async () => {
        const result = await work()
        await this.restate(id)
        return result
      }),
    )
  }

  /** Rewrites an unsplit order's amounts and settlements. The caller must hold the order's lock. */
  async restate(id: string): Promise<void> {
    await this.rewrite(id)
    await this.releaseGiftCards(id)
    await this.purchaseService.withPurchase(id, async (purchase) => {
      if (hasBeenCaptured(purchase)) await this.settlementService.announce(purchase.parts[0])
    })
  }

  private async rewrite(id: string): Promise<void> {
    await rewriteSettlements(this.activeManager_, await this.orderService.retrieveWithTotals(id))
  }

  /**
   * Gift cards pay no more than an order is worth, so any surplus after an edit is restored to the
   * cards.
   */
  private async releaseGiftCards(order_id: string): Promise<void> {
    const manager = this.activeManager_
    const purchase = await this.purchaseService.load(order_id)
    const [part] = purchase.parts
    const { gift_card_total: spent, gift_card_tax_total: spentTax } = part.share
    if (!spent) return
    const order = await this.orderService.retrieveWithTotals(order_id)
    // A line that was refunded and then removed still has a settlement, which counts.
    const worth = Math.max(
      order.total + spent + spentTax,
      sumOf(part.settlements, ({ total }) => total),
    )
    if (worth >= spent + spentTax) return

    const gift_card_total = proportion(spent, worth, spent + spentTax)
    const cards = { gift_card_total, gift_card_tax_total: worth - gift_card_total }
    const amount = spent - gift_card_total
    await restoreGiftCards(manager, purchase, part, amount)
    await storeAmounts(manager, [{ order_id, ...amountsOfOrder(order, cards) }])
    await this.rewrite(order_id)
    const { no_notification } = purchase
    if (amount) await this.emit(GIFT_CARDS_RESTORED, { id: order_id, amount, no_notification })
  }
}
