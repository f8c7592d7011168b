import { isDeepStrictEqual } from "node:util"
import { asSystem } from "../../../access/actor"
import { BaseService } from "../../../services/support/base-service"
import type { Settlement as Settled } from "../../../types/money"
import { tenderFor, type Payback } from "../after-sale/paybacks"
import { orderHooks } from "../hooks"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { tenderOf, type Part, type Purchase } from "../after-sale/purchases"
import type { Units } from "../after-sale/returns"
import { withInvoiced } from "../settlement/invoiced"
import { giveBack, overpaidLeft, worthOfDraws } from "../settlement/settlement"
import { restoreGiftCards } from "../after-sale/restore-gift-cards"

/** Writes orders' settlements. The caller must hold the purchase's lock. */
export default class SettlementService extends BaseService {
  /**
   * Records a payback, and restores its share to gift cards. Returns the share that is owed in
   * money.
   */
  async giveBack(purchase: Purchase, { order, worth, draws = [] }: Payback): Promise<number> {
    const manager = this.activeManager_
    const before = order.settlements
    const { money, card } = tenderFor({ order, worth })
    await this.save(order, giveBack(before, worth, draws))

    const sent = draws.map((draw) => ({ ...draw, count: draw.count - draw.withdrawn }))
    const forUnsent = Math.max(0, worth - worthOfDraws(before, sent) - overpaidLeft(before))
    if (forUnsent) {
      await manager.increment(OrderShare, { order_id: order.id }, "unsent_refunded", forUnsent)
    }

    if (card) {
      await restoreGiftCards(manager, purchase, order, card)
      order.share.gift_card_refunded += card
      await manager.increment(OrderShare, { order_id: order.id }, "gift_card_refunded", card)
    }
    return money
  }

  /**
   * Updates the invoiced and credited amounts of the order's lines. The order must be loaded with
   * all its refunds.
   */
  noteInvoiced(order: Part): Promise<void> {
    const tender = { ...order.share, ...tenderOf(order) }
    return this.save(order, withInvoiced(order.settlements, tender, order.status === "canceled"))
  }

  /**
   * Runs `settlementChanged`, which the ledger, the invoices and projects join. A sample order is
   * skipped.
   */
  async announce(order: Part, cause?: string): Promise<void> {
    if (!order.is_sample) await orderHooks.settlementChanged.run(this, { order, cause })
  }

  /**
   * Saves the settlements that have changed. They must be the order's own, in the same order as
   * `order.settlements`.
   */
  async save(order: Part, settlements: Settled[]): Promise<void> {
    for (const [index, { id, ...columns }] of settlements.entries()) {
      if (isDeepStrictEqual({ id, ...columns }, { ...order.settlements[index] })) continue
      await this.activeManager_.update(Settlement, id, columns)
    }
    order.settlements = settlements
  }

  /** Marks units as replaced by a claim, or unmarks them when the claim is canceled. */
  async setReplaced(orderId: string, units: Units[], isReplaced: boolean): Promise<void> {
    for (const { item_id, quantity } of units) {
      await asSystem("staff only read settlements", () =>
        this.activeManager_.query(
          `UPDATE settlement SET units_replaced = greatest(0, units_replaced + $3)
           WHERE order_id = $1 AND id = $2`,
          [orderId, item_id, isReplaced ? quantity : -quantity],
        ),
      )
    }
  }
}
