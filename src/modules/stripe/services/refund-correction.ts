import type { Order, Payment, Refund } from "@medusajs/medusa"
import { allocate, sum } from "../../../platform/amounts/allocate"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { orderHooks } from "../../orders/hooks"
import { OrderShare } from "../../orders/models/order-share"
import { Settlement } from "../../orders/models/settlement"
import { refundedOf } from "../../orders/purchases"
import { paymentStatus } from "../../orders/roll-up"
import type PurchaseService from "../../orders/services/purchase"
import type PurchasePaymentService from "../../orders/services/purchase-payment"
import type { Cause } from "../../orders/services/purchase-payment"
import { undoPayback } from "../../orders/settlement/settlement"

const REFUNDED_AT = `
  SELECT order_id, sum(amount)::int AS amount, bool_or(reason IN ('return', 'claim')) AS is_for_goods FROM refund
  WHERE order_id = ANY($1) AND (created_at = $2::timestamptz OR note = $3) GROUP BY order_id`

interface Undoing {
  note: string
  /** Whether the shopper has yet to get the money in another way. */
  isOwed?: boolean
  madeAt?: string
  madeAs?: string
}

/** Books money that the provider has moved by itself. Every method runs inside `PurchaseService.change`. */
export default class RefundCorrectionService extends BaseService {
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Money has gone back to the shopper. A purchase's stores share it by what is left of each. */
  async add(payment: Payment, amount: number, cause: Cause): Promise<void> {
    if (!(await this.isSplit(payment))) {
      const now = await this.activeManager_.findOneByOrFail<Payment>("Payment", { id: payment.id })
      const taken = Math.min(amount, now.amount - now.amount_refunded)
      return taken > 0 ? this.record(payment, taken, cause) : undefined
    }
    await this.purchasePaymentService.chargeBack(payment.order_id, amount, cause)
  }

  /**
   * Money that was booked as refunded is back. It is a refund below zero, on the store orders that
   * gave it: in the transaction of `madeAt`, or with the note `madeAs`, or else at all. Returns their ids.
   */
  async undo(
    payment: Payment,
    amount: number,
    { note, isOwed, madeAt, madeAs }: Undoing,
  ): Promise<string[]> {
    const manager = this.activeManager_
    const cause = { reason: "other", note }
    const isSplit = await this.isSplit(payment)
    await this.record(payment, -amount, cause)
    if (!isSplit) return []

    const { children } = await this.purchaseService.load(payment.order_id)
    const given: { order_id: string; amount: number; is_for_goods: boolean }[] =
      await manager.query(REFUNDED_AT, [children.map(({ id }) => id), madeAt, madeAs])
    const own = children.map((order) =>
      Math.min(refundedOf(order), given.find(({ order_id }) => order_id === order.id)?.amount ?? 0),
    )
    const parts = allocate(amount, sum(own) < amount ? children.map(refundedOf) : own)
    for (const [index, order] of children.entries()) {
      if (!parts[index]) continue
      const isForGoods =
        order.status === "canceled" ||
        given.some((each) => each.order_id === order.id && each.is_for_goods)
      order.settlements = undoPayback(order.settlements, parts[index], isForGoods)
      if (isOwed) await manager.increment(OrderShare, { order_id: order.id }, "owed", parts[index])
      await manager.save(Settlement, order.settlements)
      const refund = await this.saveRefund({ ...cause, order_id: order.id, amount: -parts[index] })
      order.refunds.push(refund)
      await orderHooks.settlementChanged.run(this, { order, cause: refund.id })
    }
    return children.filter((_, index) => parts[index]).map(({ id }) => id)
  }

  /** How much of what the payment counts as refunded went with disputes that are lost. */
  async lostInDisputes({ order_id }: Payment, disputeId?: string): Promise<number> {
    const [{ lost }] = await this.activeManager_.query(
      `SELECT coalesce(sum(amount), 0)::int AS lost FROM dispute JOIN refund USING (order_id)
       WHERE order_id = $1 AND status = 'lost' AND refund.created_at = lost_at AND dispute.id = coalesce($2, dispute.id)`,
      [order_id, disputeId],
    )
    return lost
  }

  /** On the payment, and on its own order. */
  private async record({ id, order_id }: Payment, amount: number, cause: Cause): Promise<void> {
    const manager = this.activeManager_
    await manager.increment("Payment", { id }, "amount_refunded", amount)
    await this.saveRefund({ ...cause, amount, order_id, payment_id: id })
    if (!order_id) return
    const { payments } = await manager.findOneOrFail<Order>("Order", {
      where: { id: order_id },
      relations: { payments: true },
    })
    await manager.update("Order", order_id, {
      payment_status: paymentStatus("captured", {
        isCanceled: false,
        paid: sum(payments.map((each) => each.amount)),
        refunded: sum(payments.map((each) => each.amount_refunded)),
      }),
    })
  }

  private saveRefund(fields: Partial<Refund>): Promise<Refund> {
    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    return refunds.save(refunds.create(fields))
  }

  private async isSplit({ order_id }: Payment): Promise<boolean> {
    return Boolean(order_id) && (await this.purchaseService.placeOf(order_id)).kind === "purchase"
  }
}
