import { OrderService as MedusaOrderService, PaymentStatus } from "@medusajs/medusa"
import type { GiftCardTransaction, PaymentProviderService, Refund } from "@medusajs/medusa"
import { In } from "typeorm"
import { asSystem } from "../access/actor"
import { invalid, notAllowed } from "../errors"
import { OrderShare } from "../models/order-share"
import { allocate, sum, sumOf } from "../money/allocate"
import { isCaptured } from "../orders/roll-up"
import { refundedOf, type Purchase, type StoreOrder } from "./purchase"
import { BaseService } from "./support/base-service"

export interface RefundRequest {
  amount: number
  reason: string
  note?: string
}

/** Providers that move no money: someone has to say that it has arrived. */
const MANUAL_PROVIDERS = ["manual", "system"]

const isManual = ({ payments }: Purchase): boolean =>
  payments.some(({ provider_id }) => MANUAL_PROVIDERS.includes(provider_id))

const remainderOf = (order: StoreOrder): number => order.share.paid - refundedOf(order)

/** Moves a split purchase's money. Every method runs inside `PurchaseService.change`. */
export default class PurchasePaymentService extends BaseService {
  capture(purchaseId: string): Promise<void> {
    return this.withPurchase(purchaseId, (purchase) => this.captureOnce(purchase))
  }

  /** Not for a manual payment, or a vendor could buy from itself and earn what nobody paid. */
  captureAtShipment(purchaseId: string): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      if (!isManual(purchase)) await this.captureOnce(purchase)
    })
  }

  /** Refunds one store order, or the whole purchase in proportion to what is left of each. */
  refund(purchaseId: string, orderId: string, request: RefundRequest): Promise<Refund> {
    return this.withPurchase(purchaseId, (purchase) => {
      const orders = purchase.children.filter(({ id }) => [id, purchaseId].includes(orderId))
      return this.refundOrders(purchase, orders, request)
    })
  }

  /** Sees to it that the shopper does not pay for store orders that have just been canceled. */
  release(purchaseId: string, orderIds: string[]): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      const orders = purchase.children.filter(({ id }) => orderIds.includes(id))
      for (const order of orders) await this.restoreGiftCards(purchase, order)
      if (isCaptured(purchase.payment_status)) return this.refundCanceled(purchase, orders)

      if (purchase.children.every(({ status }) => status === "canceled")) {
        for (const payment of purchase.payments) await this.providers().cancelPayment(payment)
      } else if (isManual(purchase)) {
        const [{ id }] = purchase.payments
        await this.activeManager_.decrement("Payment", { id }, "amount", sumOf(orders, remainderOf))
        await this.activeManager_.update(OrderShare, orderIds, { paid: 0 })
      }
      // Medusa's providers capture all or nothing, so with them this part is refunded at capture.
    })
  }

  private async captureOnce(purchase: Purchase): Promise<void> {
    if (isCaptured(purchase.payment_status)) return
    if (purchase.status === "canceled") throw notAllowed("A canceled order cannot capture payment")

    for (const payment of purchase.payments.filter(({ captured_at }) => !captured_at)) {
      await this.providers().capturePayment(payment)
    }
    const { id, no_notification } = purchase
    purchase.payment_status = PaymentStatus.CAPTURED
    await this.activeManager_.update("Order", id, { payment_status: purchase.payment_status })
    await this.emit(MedusaOrderService.Events.PAYMENT_CAPTURED, { id, no_notification })
    const canceled = purchase.children.filter(({ status }) => status === "canceled")
    await this.refundCanceled(purchase, canceled)
  }

  private async refundCanceled(purchase: Purchase, orders: StoreOrder[]): Promise<void> {
    const amount = sumOf(orders, remainderOf)
    if (!amount) return
    const request = { amount, reason: "other", note: "The order was canceled" }
    await this.refundOrders(purchase, orders, request)
  }

  /** The purchase gets the provider's refund, and each store order a record of its part. */
  private async refundOrders(
    purchase: Purchase,
    orders: StoreOrder[],
    { amount, reason, note }: RefundRequest,
  ): Promise<Refund> {
    const remainders = orders.map(remainderOf)
    if (!Number.isInteger(amount) || amount < 1) throw invalid("amount must be 1 or more")
    if (!isCaptured(purchase.payment_status)) {
      throw notAllowed("The payment has not been captured, so there is nothing to refund yet")
    }
    if (amount > sum(remainders)) {
      throw notAllowed(`Cannot refund more than the ${sum(remainders)} that is left of this order`)
    }

    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    for (const [index, part] of allocate(amount, remainders).entries()) {
      if (!part) continue
      await refunds.save(refunds.create({ order_id: orders[index].id, amount: part, reason, note }))
    }
    // The provider comes last, because its refund cannot be rolled back.
    const refund = await this.providers().refundPayment(purchase.payments, amount, reason, note)
    await this.emit(MedusaOrderService.Events.REFUND_CREATED, {
      id: purchase.id,
      refund_id: refund.id,
      no_notification: purchase.no_notification,
    })
    return refund
  }

  /** Each card gets back in proportion to what the purchase still has of it. */
  private async restoreGiftCards(purchase: Purchase, order: StoreOrder): Promise<void> {
    if (!order.share.gift_card_total) return
    const transactions =
      this.activeManager_.getRepository<GiftCardTransaction>("GiftCardTransaction")
    const all = await transactions.findBy({
      order_id: In([purchase.id, ...purchase.children.map(({ id }) => id)]),
    })
    const cards = [...new Set(all.map(({ gift_card_id }) => gift_card_id))].sort()
    const spent = cards.map((id) =>
      sumOf(all, (each) => (each.gift_card_id === id ? each.amount : 0)),
    )

    for (const [index, amount] of allocate(order.share.gift_card_total, spent).entries()) {
      if (!amount) continue
      const gift_card_id = cards[index]
      await transactions.save(
        transactions.create({ gift_card_id, order_id: order.id, amount: -amount }),
      )
      // Medusa disables a card when it is used up. One that a person disabled stays so.
      await this.activeManager_.query(
        `UPDATE gift_card SET is_disabled = is_disabled AND balance > 0, balance = balance + $2
         WHERE id = $1`,
        [gift_card_id, amount],
      )
    }
  }

  private withPurchase<T>(id: string, work: (purchase: Purchase) => Promise<T>): Promise<T> {
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    return asSystem("the payment is the purchase's", async () => work(await purchases.load(id)))
  }

  private providers(): PaymentProviderService {
    return this.__container__.paymentProviderService.withTransaction(this.activeManager_)
  }
}
