import type { Payment, Refund } from "@medusajs/medusa"
import { allocate, sum } from "../../../platform/amounts/allocate"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { addToBooking } from "../../orders/after-sale/bookings"
import { OrderShare } from "../../orders/models/order-share"
import { refundedOf } from "../../orders/after-sale/purchases"
import type PurchaseService from "../../orders/services/purchase"
import type PurchasePaymentService from "../../orders/services/purchase-payment"
import type { Cause } from "../../orders/services/purchase-refund"
import type SettlementService from "../../orders/services/settlement"
import { undoPayback } from "../../orders/settlement/settlement"

const REFUNDED_IN_BOOKING = `
  SELECT order_id, sum(amount)::int AS amount, bool_or(reason IN ('return', 'claim')) AS is_for_goods FROM refund
  WHERE order_id = ANY($1) AND (markethall_booking_id = $2 OR note = $3) GROUP BY order_id`

/** The booking of a claim's refund has the claim's id. */
const MARK_CLAIM_UNPAID = "UPDATE claim_order SET payment_status = 'not_refunded' WHERE id = $1"

interface UndoOptions {
  note: string
  /** Whether the shopper is still owed the money. */
  isOwed?: boolean
  /** The booking that is undone. */
  bookingId?: string | null
  /** If the booking is not known, the note of the refunds that are undone. */
  bookedWithNote?: string
}

/**
 * Books money that the provider has moved without being asked. Every method must run inside
 * `PurchaseService.change`.
 */
export default class RefundCorrectionService extends BaseService {
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  /**
   * Books money that has gone back to the shopper. A purchase's store orders share it in proportion
   * to what is left of each.
   */
  async add(payment: Payment, amount: number, cause: Cause): Promise<void> {
    if (payment.order_id) return this.purchasePaymentService.chargeBack(payment, amount, cause)
    const now = await this.activeManager_.findOneByOrFail<Payment>("Payment", { id: payment.id })
    const taken = Math.min(amount, now.amount - now.amount_refunded)
    if (taken > 0) await this.record(payment, taken, cause)
  }

  /**
   * Undoes a booked refund whose money has come back. It books a negative refund on the parts that
   * bore the original, or else on all parts that have refunds. Returns the ids of those parts.
   */
  async undo(
    payment: Payment,
    amount: number,
    { note, isOwed, bookingId, bookedWithNote }: UndoOptions,
  ): Promise<string[]> {
    const manager = this.activeManager_
    const cause = { reason: "other", note }
    const { order_id } = payment
    const orders = order_id ? (await this.purchaseService.load(order_id)).parts : []
    const onPurchase = await this.record(payment, -amount, cause)
    if (!order_id) return []

    const given: { order_id: string; amount: number; is_for_goods: boolean }[] =
      await manager.query(REFUNDED_IN_BOOKING, [
        orders.map(({ id }) => id),
        bookingId,
        bookedWithNote,
      ])
    const own = orders.map((order) =>
      Math.min(refundedOf(order), given.find(({ order_id }) => order_id === order.id)?.amount ?? 0),
    )
    const parts = allocate(amount, sum(own) < amount ? orders.map(refundedOf) : own)
    const corrections = [onPurchase]
    for (const [index, order] of orders.entries()) {
      if (!parts[index]) continue
      const isForGoods =
        order.status === "canceled" ||
        given.some((each) => each.order_id === order.id && each.is_for_goods)
      await this.settlementService.save(
        order,
        undoPayback(order.settlements, parts[index], isForGoods),
      )
      if (isOwed) await manager.increment(OrderShare, { order_id: order.id }, "owed", parts[index])
      const refund =
        order.id === order_id
          ? onPurchase
          : await this.saveRefund({ ...cause, order_id: order.id, amount: -parts[index] })
      order.refunds.push(refund)
      corrections.push(refund)
      await this.settlementService.announce(order, refund.id)
    }
    if (bookingId) {
      await addToBooking(manager, bookingId, corrections)
      await manager.query(MARK_CLAIM_UNPAID, [bookingId])
    }
    return orders.filter((_, index) => parts[index]).map(({ id }) => id)
  }

  /** How much of the payment's refunded amount comes from lost disputes. */
  async lostInDisputes({ order_id }: Payment, disputeId?: string): Promise<number> {
    const [{ lost }] = await this.activeManager_.query(
      `SELECT coalesce(sum(amount), 0)::int AS lost FROM dispute JOIN refund USING (order_id)
       WHERE order_id = $1 AND status = 'lost' AND markethall_booking_id = dispute.id AND dispute.id = coalesce($2, dispute.id)`,
      [order_id, disputeId],
    )
    return lost
  }

  /** Records a refund on the payment, and on its purchase if it has one. */
  private async record({ id, order_id }: Payment, amount: number, cause: Cause): Promise<Refund> {
    const manager = this.activeManager_
    await manager.increment("Payment", { id }, "amount_refunded", amount)
    return this.saveRefund({ ...cause, amount, order_id, payment_id: id })
  }

  private saveRefund(fields: Partial<Refund>): Promise<Refund> {
    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    return refunds.save(refunds.create(fields))
  }
}
