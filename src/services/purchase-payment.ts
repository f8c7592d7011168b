import { OrderService as MedusaOrderService, PaymentStatus } from "@medusajs/medusa"
import type { PaymentProviderService, Refund } from "@medusajs/medusa"
import { asSystem } from "../access/actor"
import { invalid, notAllowed } from "../errors"
import { OrderShare } from "../models/order-share"
import { allocate, sumOf } from "../money/allocate"
import { cardLeft, divideRefund, worthLeft } from "../money/refunds"
import { isCaptured } from "../orders/roll-up"
import type LedgerService from "./ledger"
import { paidOf, refundedOf, type Purchase, type StoreOrder } from "./purchase"
import { BaseService } from "./support/base-service"
import { restoreGiftCards } from "./support/restore-gift-cards"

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

const partsOf = ({ id, children }: Purchase, orderId: string): StoreOrder[] =>
  children.filter((order) => [order.id, id].includes(orderId))

const overRemainder = (left: number): Error =>
  notAllowed(`Cannot refund more than the ${left} that is left of this order`)

function assertCaptured({ payment_status }: Purchase): void {
  if (isCaptured(payment_status)) return
  throw notAllowed("The payment has not been captured, so there is nothing to refund yet")
}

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

  /**
   * Refunds one store order, or the whole purchase in proportion to what is left of each. Refunding
   * all the money that is left undoes the sale, so what gift cards paid goes back with it.
   */
  refund(purchaseId: string, orderId: string, request: RefundRequest): Promise<Refund> {
    return this.withPurchase(purchaseId, async (purchase) => {
      const orders = partsOf(purchase, orderId)
      for (const order of request.amount === sumOf(orders, remainderOf) ? orders : []) {
        await this.refundToCards(purchase, order, cardLeft(paidOf(order)))
      }
      return this.refundOrders(purchase, orders, request)
    })
  }

  /** Pays for a return or a claim on a store order. `amount` is at most its `worthLeft`. */
  payForGoods(purchaseId: string, orderId: string, request: RefundRequest): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      const [order] = partsOf(purchase, orderId)
      const left = worthLeft(paidOf(order))
      if (request.amount > left) throw overRemainder(left)
      const { money, card } = divideRefund(request.amount, paidOf(order))
      await this.refundToCards(purchase, order, card)
      if (money) await this.refundOrders(purchase, [order], { ...request, amount: money })
    })
  }

  /** The most that a store order's returns and claims can still give back. */
  async worthLeft(order_id: string): Promise<number> {
    const share = await this.activeManager_.findOneByOrFail(OrderShare, { order_id })
    const refunds = await this.activeManager_.findBy<Refund>("Refund", { order_id })
    return worthLeft({ ...share, refunded: refundedOf({ refunds }) })
  }

  /** Records money that the provider has taken back by itself, after a lost dispute. */
  chargeBack(purchaseId: string, disputed: number): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      await this.captureOnce(purchase)
      const amount = Math.min(disputed, sumOf(purchase.children, remainderOf))
      if (!amount) return
      const request = {
        amount,
        reason: "other",
        note: "The payment was disputed, and the dispute lost",
      }
      await this.recordParts(purchase.children, request)
      await this.saveRefund(purchase.id, request)
      await this.activeManager_.increment(
        "Payment",
        { id: purchase.payments[0].id },
        "amount_refunded",
        amount,
      )
    })
  }

  /** Sees to it that the shopper does not pay for store orders that have just been canceled. */
  release(purchaseId: string, orderIds: string[]): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      const orders = purchase.children.filter(({ id }) => orderIds.includes(id))
      for (const order of orders) {
        await restoreGiftCards(this.activeManager_, purchase, order, cardLeft(paidOf(order)))
      }
      if (isCaptured(purchase.payment_status)) {
        // An order that a gift card paid in full has no refund to take its earnings back.
        for (const order of orders.filter((each) => !remainderOf(each))) {
          await this.ledger().postOrder(order, `${order.id}:canceled`)
        }
        return this.refundCanceled(purchase, orders)
      }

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
    for (const order of purchase.children) {
      await this.ledger().postOrder(order, `${order.id}:captured`)
    }
    const canceled = purchase.children.filter(({ status }) => status === "canceled")
    await this.refundCanceled(purchase, canceled)
  }

  private async refundCanceled(purchase: Purchase, orders: StoreOrder[]): Promise<void> {
    const amount = sumOf(orders, remainderOf)
    if (!amount) return
    const request = { amount, reason: "other", note: "The order was canceled" }
    await this.refundOrders(purchase, orders, request)
  }

  private async refundToCards(
    purchase: Purchase,
    order: StoreOrder,
    amount: number,
  ): Promise<void> {
    if (!amount) return
    assertCaptured(purchase)
    await restoreGiftCards(this.activeManager_, purchase, order, amount)
    await this.ledger().postOrder(order, `${order.id}:cards:${order.share.gift_card_refunded}`)
  }

  /** The purchase gets the provider's refund, and each store order a record of its part. */
  private async refundOrders(
    purchase: Purchase,
    orders: StoreOrder[],
    { amount, reason, note }: RefundRequest,
  ): Promise<Refund> {
    const left = sumOf(orders, remainderOf)
    if (!Number.isInteger(amount) || amount < 1) throw invalid("amount must be 1 or more")
    assertCaptured(purchase)
    if (amount > left) throw overRemainder(left)

    await this.recordParts(orders, { amount, reason, note })
    // The provider comes last, because its refund cannot be rolled back.
    const refund = await this.providers().refundPayment(purchase.payments, amount, reason, note)
    await this.emit(MedusaOrderService.Events.REFUND_CREATED, {
      id: purchase.id,
      refund_id: refund.id,
      no_notification: purchase.no_notification,
    })
    return refund
  }

  private async recordParts(orders: StoreOrder[], request: RefundRequest): Promise<void> {
    const parts = allocate(request.amount, orders.map(remainderOf))
    for (const [index, order] of orders.entries()) {
      if (!parts[index]) continue
      const refund = await this.saveRefund(order.id, { ...request, amount: parts[index] })
      order.refunds.push(refund)
      await this.ledger().postOrder(order, refund.id)
    }
  }

  private saveRefund(order_id: string, request: RefundRequest): Promise<Refund> {
    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    return refunds.save(refunds.create({ ...request, order_id }))
  }

  private withPurchase<T>(id: string, work: (purchase: Purchase) => Promise<T>): Promise<T> {
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    return asSystem("the payment is the purchase's", async () => work(await purchases.load(id)))
  }

  private ledger(): LedgerService {
    return this.__container__.ledgerService.withTransaction(this.activeManager_)
  }

  private providers(): PaymentProviderService {
    return this.__container__.paymentProviderService.withTransaction(this.activeManager_)
  }
}
