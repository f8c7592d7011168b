import { isDeepStrictEqual } from "node:util"
import { asSystem } from "../../../access/actor"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { tenderOf, type Purchase, type StoreOrder } from "../purchases"
import type { Units } from "../returns"
import { divideRefund } from "../settlement/refunds"
import { giveBack, worthLeft, worthOfDraws, type Draw } from "../settlement/settlement"
import { restoreGiftCards } from "./support/restore-gift-cards"

/** What goes back on one store order. */
export interface Payback {
  order: StoreOrder
  /** In money or onto gift cards. */
  worth: number
  draws?: Draw[]
}

/** Writes to store orders' settlements. Every method runs inside `PurchaseService.change`. */
export default class SettlementService extends BaseService {
  /** Records a payback, and pays the part that goes onto gift cards. Returns the money that is owed. */
  async giveBack(purchase: Purchase, { order, worth, draws = [] }: Payback): Promise<number> {
    const manager = this.activeManager_
    const before = order.settlements
    order.settlements = giveBack(before, worth, draws)
    for (const [index, { id, ...columns }] of order.settlements.entries()) {
      if (isDeepStrictEqual({ id, ...columns }, { ...before[index] })) continue
      await manager.update(Settlement, id, columns)
    }

    const sent = draws.map((draw) => ({ ...draw, count: draw.count - draw.withdrawn }))
    const forUnsent = Math.max(0, worth - worthOfDraws(before, sent))
    if (forUnsent) {
      await manager.increment(OrderShare, { order_id: order.id }, "unsent_refunded", forUnsent)
    }

    const { money, card } = divideRefund(worth, worthLeft(before), tenderOf(order))
    await restoreGiftCards(manager, purchase, order, card)
    return money
  }

  /** A claim's replacement stands for the claimed units, until the claim is canceled. */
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
