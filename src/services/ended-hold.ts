import type { Order, Payment } from "@medusajs/medusa"
import { BaseService } from "./support/base-service"

/** A card's hold has been canceled before it was captured, so nothing will ever be paid. */
export default class EndedHoldService extends BaseService {
  /** Cancels and restocks what has not been sent. What has been, or cannot be canceled, is a super-admin's to settle. */
  async settle({ id, order_id, swap_id }: Payment): Promise<void> {
    const { noticeService, purchaseService } = this.__container__
    const left =
      order_id && !swap_id
        ? await this.atomicPhase_((manager) =>
            purchaseService
              .withTransaction(manager)
              .change(order_id, () => this.cancelUnsent(order_id, id)),
          )
        : 1
    if (!left) return
    await noticeService.raise(
      id,
      `The hold on a shopper's card has ended (${id}), and not everything could be canceled. Ask the shopper to pay in another way.`,
      order_id,
    )
  }

  /** Returns how many orders are left. */
  private async cancelUnsent(purchaseId: string, paymentId: string): Promise<number> {
    const manager = this.activeManager_
    const orders = this.__container__.orderService.withTransaction(manager)
    const returns = this.__container__.returnService.withTransaction(manager)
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
        if (!canceled_at) await orders.cancelFulfillment(id)
      for (const { id, status } of order.returns)
        if (status !== "canceled") await returns.cancel(id)
      await orders.cancel(order.id)
    }
    await manager.update("Payment", paymentId, {
      canceled_at: () => "coalesce(canceled_at, now())",
    })
    await this.emit("payment.hold_ended", { id: purchaseId, orders: unsent.map(({ id }) => id) })
    return open.length - unsent.length
  }
}
