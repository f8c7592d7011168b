import {
  ClaimPaymentStatus,
  OrderService as MedusaOrderService,
  type Payment,
  type Refund,
} from "@medusajs/medusa"
import { actingStoreId } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { defineEnglishTexts } from "../../../platform/english-texts"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { addToBooking, bookingBeingRefunded, newBookingId } from "../after-sale/bookings"
import {
  allocateRefund,
  assertCaptured,
  partsOf,
  paybacksOfRefund,
  remainderOf,
  type Payback,
} from "../after-sale/paybacks"
import { orderHooks } from "../hooks"
import { OrderShare } from "../models/order-share"
import { hasBeenCaptured, holdsMoney, type Part, type Purchase } from "../after-sale/purchases"
import { allUnits, withLeftOut, worthLeft, worthOfDraws, type Draw } from "../settlement/settlement"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type SettlementService from "./settlement"
import { GIFT_CARDS_RESTORED } from "../after-sale/restore-gift-cards"

export interface Cause {
  reason: string
  note?: string
  /** The default is a new booking id. */
  bookingId?: string
}

export interface RefundRequest extends Cause {
  amount: number
  /** Set this if only one of the purchase's payments is to be refunded. */
  payment_id?: string
  no_notification?: boolean
}

/**
 * Money that a part's settlements record as refunded, and that still has to be sent to the shopper.
 */
type Owed = [order: Part, money: number]

const t = defineEnglishTexts("notice", {
  "refund.orderCanceled": "The order was canceled",
  "refund.unitsCanceled": "Items were canceled",
})

const CANCELED: Cause = { reason: "other", note: t("refund.orderCanceled") }

/**
 * Refunds a purchase, whatever the cause. Every method must run inside `PurchaseService.change`.
 */
export default class PurchaseRefundService extends BaseService {
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  /**
   * Refunds one part, or the whole purchase in proportion to what is left of each part. A refund of
   * all the remaining money also restores the gift cards, unless that money was only an
   * overpayment.
   */
  async refund(purchaseId: string, orderId: string, request: RefundRequest): Promise<Refund> {
    const isByStaff = Boolean(actingStoreId())
    await orderHooks.refundRequested.run(this, { id: orderId })
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      const paybacks = paybacksOfRefund(purchase, orderId, request.amount)
      const owed = await this.giveBack(purchase, paybacks, request.no_notification)
      if (!isByStaff) await this.tellStores(paybacks, request)
      return this.send(purchase, request, await this.book(owed, request))
    })
  }

  /**
   * Refunds a return, a claim or a swap on one part. `amount` must not exceed the part's
   * `worthLeft`.
   */
  async payForGoods(
    purchaseId: string,
    orderId: string,
    { amount, draws, ...cause }: RefundRequest & { draws: Draw[] },
  ): Promise<void> {
    if (amount) await orderHooks.refundRequested.run(this, { id: orderId })
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      if (amount) assertCaptured(purchase)
      const [order] = partsOf(purchase, orderId)
      const owed = await this.giveBack(
        purchase,
        [{ order, worth: amount, draws }],
        cause.no_notification,
      )
      if (hasBeenCaptured(purchase)) await this.repay(purchase, owed, cause)
    })
  }

  /** Refunds in full the parts that have just been canceled. Before capture, no money moves. */
  async undoSale(purchase: Purchase, orderIds: string[]): Promise<void> {
    const paybacks = purchase.parts
      .filter(({ id }) => orderIds.includes(id))
      .map((order) => ({
        order,
        worth: worthLeft(order.settlements),
        draws: allUnits(order.settlements),
      }))
    const owed = await this.giveBack(purchase, paybacks)
    if (hasBeenCaptured(purchase)) await this.repay(purchase, owed, CANCELED)
  }

  /**
   * Gives back what units that have just been canceled are worth. Before capture, the money is left
   * out of the payment, whose provider must be able to capture a part.
   */
  async payForCanceled(purchase: Purchase, order: Part, draws: Draw[]): Promise<void> {
    const before = order.settlements
    const worth = Math.min(worthOfDraws(before, draws), worthLeft(before))
    const owed = await this.giveBack(purchase, [{ order, worth, draws }])
    if (hasBeenCaptured(purchase))
      return this.repay(purchase, owed, { reason: "return", note: t("refund.unitsCanceled") })

    const [[, money]] = owed
    // What goes back to a gift card needs a credit note, so those units stay on the invoice.
    if (money === worth)
      await this.settlementService.save(order, withLeftOut(before, order.settlements))
    if (!money) return
    await this.activeManager_.decrement("Payment", { id: purchase.payments[0].id }, "amount", money)
    await this.activeManager_.query(
      "UPDATE order_share SET paid = paid - $2, left_out = left_out + $2 WHERE order_id = $1",
      [order.id, money],
    )
  }

  /**
   * At capture, refunds the canceled parts that the provider could not leave out of the payment.
   */
  repayCanceled(purchase: Purchase): Promise<void> {
    const owed = purchase.parts
      .filter(({ status }) => status === "canceled")
      .map((order): Owed => [order, remainderOf(order)])
    return this.repay(purchase, owed, CANCELED)
  }

  /** Books money that the provider has returned to the shopper without being asked. */
  recordChargeback({ id, order_id }: Payment, taken: number, cause: Cause): Promise<void> {
    return this.purchaseService.withPurchase(order_id, async (purchase) => {
      const amount = Math.min(taken, sumOf(purchase.parts, remainderOf))
      if (!amount) return
      const owed = await this.giveBack(purchase, allocateRefund(amount, purchase.parts))
      const records = await this.book(owed, cause)
      if (!records.some((each) => each.order_id === order_id))
        records.push(await this.saveRefund(order_id, amount, cause))
      await addToBooking(this.activeManager_, cause.bookingId ?? newBookingId(), records)
      await this.activeManager_.increment("Payment", { id }, "amount_refunded", amount)
    })
  }

  private async tellStores(paybacks: Payback[], { note }: Cause): Promise<void> {
    for (const { order, worth } of paybacks.filter(({ order }) => order.parent_order_id))
      await this.emit("store_order.refunded_by_marketplace", { id: order.id, amount: worth, note })
  }

  private async giveBack(
    purchase: Purchase,
    paybacks: Payback[],
    no_notification: boolean = purchase.no_notification,
  ): Promise<Owed[]> {
    const restored = (): number => sumOf(paybacks, ({ order }) => order.share.gift_card_refunded)
    const before = restored()
    const owed: Owed[] = []
    for (const each of paybacks)
      owed.push([each.order, await this.settlementService.giveBack(purchase, each)])
    const amount = restored() - before
    if (amount) await this.emit(GIFT_CARDS_RESTORED, { id: purchase.id, amount, no_notification })
    return owed
  }

  private async repay(
    purchase: Purchase,
    owed: Owed[],
    cause: Omit<RefundRequest, "amount">,
  ): Promise<void> {
    const records = await this.book(owed, cause)
    const amount = sumOf(owed, ([, money]) => money)
    if (amount) await this.send(purchase, { amount, ...cause }, records)
  }

  /**
   * Saves a refund record for each part's share, and announces the change to the ledger. Returns
   * the records.
   */
  private async book(owed: Owed[], cause: Cause): Promise<Refund[]> {
    const records: Refund[] = []
    for (const [order, amount] of owed) {
      const refund = amount ? await this.saveRefund(order.id, amount, cause) : undefined
      if (refund) {
        order.refunds.push(refund)
        records.push(refund)
      }
      if (order.share.owed && !["return", "claim"].includes(cause.reason))
        await this.reduceOwed(order, amount)
      await this.settlementService.announce(order, refund?.id)
    }
    return records
  }

  /**
   * Reduces what an order owes for failed refunds. Once it owes nothing, its claims count as
   * refunded again.
   */
  private async reduceOwed({ id, share }: Part, amount: number): Promise<void> {
    const owed = Math.max(0, share.owed - amount)
    await this.activeManager_.update(OrderShare, id, { owed })
    if (owed) return
    await this.activeManager_.update(
      "ClaimOrder",
      { order_id: id, type: "refund", payment_status: ClaimPaymentStatus.NOT_REFUNDED },
      { payment_status: ClaimPaymentStatus.REFUNDED },
    )
  }

  /**
   * Sends the refund to the provider. This comes after the booking, because some providers refund
   * at once and do not wait for the commit.
   */
  private async send(
    purchase: Purchase,
    {
      amount,
      reason,
      note,
      payment_id,
      no_notification,
      bookingId = newBookingId(),
    }: RefundRequest,
    records: Refund[],
  ): Promise<Refund> {
    const manager = this.activeManager_
    const payments = purchase.payments.filter(
      (each) => holdsMoney(each) && each.id === (payment_id ?? each.id),
    )
    const made = await bookingBeingRefunded.run(bookingId, () =>
      this.paymentProviderService.refundPayment(payments, amount, reason, note),
    )
    // Medusa records the refund on the purchase. An unsplit order already has its own record, so
    // Medusa's is deleted.
    const refund = records.find(({ order_id }) => order_id === purchase.id) ?? made
    if (refund !== made) await manager.delete("Refund", made.id)
    await addToBooking(manager, bookingId, [refund, ...records])
    if (payment_id) await manager.update("Refund", refund.id, { payment_id })
    await this.emit(MedusaOrderService.Events.REFUND_CREATED, {
      id: purchase.id,
      refund_id: refund.id,
      no_notification: no_notification ?? purchase.no_notification,
    })
    return Object.assign(refund, { payment_id: payment_id ?? null })
  }

  private saveRefund(order_id: string, amount: number, { reason, note }: Cause): Promise<Refund> {
    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    return refunds.save(refunds.create({ order_id, amount, reason, note }))
  }
}
