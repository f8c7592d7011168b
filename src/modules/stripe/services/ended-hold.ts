import type { Order, Payment } from "@medusajs/medusa"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type NoticeService from "../../money/services/notice"
import type OrderService from "../../orders/services/order"
import type PurchaseService from "../../orders/services/purchase"
import type ReturnService from "../../orders/services/return"
import { t } from "../notice-messages"

/**
 * Handles a card's hold that was canceled before it was captured, so that its purchase will never
 * be paid.
 */
export default class EndedHoldService extends BaseService {
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly returnService!: ReturnService

  /**
   * Cancels and restocks the orders that have not been shipped. If any order remains, a notice asks
   * a super-admin to resolve it.
   */
  async settle({ id, order_id, swap_id }: Payment): Promise<void> {
    const left =
      order_id && !swap_id
        ? await this.atomicPhase_(() =>
            this.purchaseService.change(order_id, () => this.cancelUnsent(order_id, id)),
          )
        : 1
    if (!left) return
    await this.noticeService.raise(id, t("holdEnded", { id }), order_id)
  }

  /** Returns how many orders could not be canceled. */
  private async cancelUnsent(purchaseId: string, paymentId: string): Promise<number> {
    const manager = this.activeManager_
    if ((await manager.findOneByOrFail<Payment>("Payment", { id: paymentId })).canceled_at) return 0
    const all = await manager.find<Order>("Order", {
      where: [{ id: purchaseId }, { parent_order_id: purchaseId }],
      relations: { fulfillments: true, returns: true, claims: true, swaps: true },
    })
    const open = all.filter(
      ({ id, status }) => (all.length === 1 || id !== purchaseId) && status !== "canceled",
    )
    const unsent = open.filter(
      ({ fulfillments, returns, claims, swaps }) =>
        !fulfillments.some(({ shipped_at }) => shipped_at) &&
        !returns.some(({ received_at }) => received_at) &&
        [...claims, ...swaps].every(({ canceled_at }) => canceled_at),
    )
    for (const order of unsent) {
      for (const { id, canceled_at } of order.fulfillments)
        if (!canceled_at) await this.orderService.cancelFulfillment(id)
      for (const { id, status } of order.returns)
        if (status !== "canceled") await this.returnService.cancel(id)
      await this.orderService.cancel(order.id)
    }
    await manager.update("Payment", paymentId, {
      canceled_at: () => "coalesce(canceled_at, now())",
    })
    await this.emit("payment.hold_ended", { id: purchaseId, orders: unsent.map(({ id }) => id) })
    return open.length - unsent.length
  }
}
