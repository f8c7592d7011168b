import { OrderService as MedusaOrderService, PaymentStatus, type Refund } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { allocate, sum, sumOf } from "../../../platform/amounts/allocate"
import { updateRows } from "../../../platform/database/bulk"
import { sendLater } from "../../../platform/database/transactions"
import { invalid, notAllowed } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { orderHooks } from "../hooks"
import { OrderShare } from "../models/order-share"
import { tenderOf, type Purchase, type StoreOrder } from "../purchases"
import { isCaptured } from "../roll-up"
import { moneyLeft } from "../settlement/refunds"
import { allUnits, worthLeft, type Draw } from "../settlement/settlement"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type SettlementService from "./settlement"
import type { Payback } from "./settlement"

export interface RefundRequest {
  amount: number
  reason: string
  note?: string
}

export type Cause = Omit<RefundRequest, "amount">

/** Money that a store order's settlements have given back, and that the shopper has yet to get. */
type Owed = [order: StoreOrder, money: number]

const CANCELED: Cause = { reason: "other", note: "The order was canceled" }

const remainderOf = (order: StoreOrder): number => moneyLeft(tenderOf(order))

const isPaidFor = ({ children }: Purchase): boolean =>
  children.some(
    ({ status, share }) => status !== "canceled" && share.paid + share.gift_card_total > 0,
  )

const partsOf = ({ id, children }: Purchase, orderId: string): StoreOrder[] =>
  children.filter((order) => [order.id, id].includes(orderId))

/** Failed refunds are made good first. The rest goes by what is left of each order. */
function sharedOut(amount: number, orders: StoreOrder[]): Payback[] {
  const owed = orders.map((order) => Math.min(order.share.owed, remainderOf(order)))
  const first = allocate(Math.min(amount, sum(owed)), owed)
  const rest = allocate(
    amount - sum(first),
    orders.map((order, index) => remainderOf(order) - first[index]),
  )
  return orders
    .map((order, index) => ({ order, worth: first[index] + rest[index] }))
    .filter(({ worth }) => worth)
}

/** A canceled purchase whose refund has failed still holds its money. */
function assertCaptured({ payment_status, payments }: Purchase): void {
  if (isCaptured(payment_status) || payments.some(({ captured_at }) => captured_at)) return
  throw notAllowed("The payment has not been captured, so there is nothing to refund yet")
}

/** Moves a split purchase's money. Every method runs inside `PurchaseService.change`. */
export default class PurchasePaymentService extends BaseService {
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  capture(purchaseId: string): Promise<void> {
    return this.withPurchase(purchaseId, (purchase) => this.captureOnce(purchase))
  }

  /** Not where no money is seen to move, or a vendor could buy from itself and earn what nobody paid. */
  captureAtShipment(purchaseId: string): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      if (!this.hasProvider(purchase, "isManual") && isPaidFor(purchase))
        await this.captureOnce(purchase)
    })
  }

  /**
   * Refunds one store order, or the whole purchase in proportion to what is left of each. With all
   * the money that is left, what gift cards paid goes back too.
   */
  async refund(
    purchaseId: string,
    orderId: string,
    { amount, ...cause }: RefundRequest,
  ): Promise<Refund> {
    await orderHooks.refundRequested.run(this, { id: orderId })
    return this.withPurchase(purchaseId, async (purchase) => {
      const orders = partsOf(purchase, orderId)
      const left = sumOf(orders, remainderOf)
      if (!Number.isInteger(amount) || amount < 1) throw invalid("amount must be 1 or more")
      assertCaptured(purchase)
      if (amount > left) {
        throw notAllowed(`Cannot refund more than the ${left} that is left of this order`)
      }
      const paybacks =
        amount < left
          ? sharedOut(amount, orders)
          : orders
              .map((order) => ({ order, worth: worthLeft(order.settlements) }))
              .filter(({ worth }) => worth)
      await this.book(await this.giveBack(purchase, paybacks), cause)
      return this.send(purchase, { amount, ...cause })
    })
  }

  /** Pays for a return or a claim on a store order. `amount` is at most its `worthLeft`. */
  async payForGoods(
    purchaseId: string,
    orderId: string,
    { amount, draws, ...cause }: RefundRequest & { draws: Draw[] },
  ): Promise<void> {
    if (amount) await orderHooks.refundRequested.run(this, { id: orderId })
    return this.withPurchase(purchaseId, async (purchase) => {
      if (amount) assertCaptured(purchase)
      const [order] = partsOf(purchase, orderId)
      const owed = await this.giveBack(purchase, [{ order, worth: amount, draws }])
      if (isCaptured(purchase.payment_status)) await this.repay(purchase, owed, cause)
    })
  }

  /** Records money that has gone back at the provider, such as after a lost dispute. */
  chargeBack(purchaseId: string, taken: number, cause: Cause): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      await this.captureOnce(purchase)
      const amount = Math.min(taken, sumOf(purchase.children, remainderOf))
      if (!amount) return
      const owed = await this.giveBack(purchase, sharedOut(amount, purchase.children))
      await this.book(owed, cause)
      await this.saveRefund(purchase.id, { amount, ...cause })
      const [{ id }] = purchase.payments
      await this.activeManager_.increment("Payment", { id }, "amount_refunded", amount)
    })
  }

  /** Sees to it that the shopper does not pay for store orders that have just been canceled. */
  release(purchaseId: string, orderIds: string[]): Promise<void> {
    return this.withPurchase(purchaseId, async (purchase) => {
      const paybacks = purchase.children
        .filter(({ id }) => orderIds.includes(id))
        .map((order) => ({
          order,
          worth: worthLeft(order.settlements),
          draws: allUnits(order.settlements),
        }))
      const owed = await this.giveBack(purchase, paybacks)
      if (isCaptured(purchase.payment_status)) return this.repay(purchase, owed, CANCELED)

      if (purchase.children.every(({ status }) => status === "canceled")) {
        for (const payment of purchase.payments)
          await this.paymentProviderService.cancelPayment(payment)
      } else await this.leaveOutCanceled(purchase)
    })
  }

  /** Before capture, takes canceled store orders out of the payment. */
  private async leaveOutCanceled(purchase: Purchase): Promise<void> {
    if (!this.hasProvider(purchase, "capturesPart")) return
    for (const { id, status, share } of purchase.children) {
      if (status !== "canceled" || !share.paid) continue
      await this.activeManager_.decrement(
        "Payment",
        { id: purchase.payments[0].id },
        "amount",
        share.paid,
      )
      await this.activeManager_.update(OrderShare, id, { paid: 0 })
      share.paid = 0
    }
  }

  private async captureOnce(purchase: Purchase): Promise<void> {
    if (isCaptured(purchase.payment_status)) return
    if (purchase.status === "canceled") throw notAllowed("A canceled order cannot capture payment")

    await this.leaveOutCanceled(purchase)
    for (const payment of purchase.payments.filter(({ captured_at }) => !captured_at)) {
      await this.paymentProviderService.capturePayment(payment)
    }
    const { id, no_notification } = purchase
    purchase.payment_status = PaymentStatus.CAPTURED
    const { payment_status } = purchase
    await sendLater(() => updateRows(this.activeManager_, '"order"', [{ id, payment_status }]))
    await this.emit(MedusaOrderService.Events.PAYMENT_CAPTURED, { id, no_notification })
    for (const order of purchase.children) {
      await orderHooks.settlementChanged.run(this, { order, cause: `${order.id}:captured` })
    }
    const owed = purchase.children
      .filter(({ status }) => status === "canceled")
      .map((order): Owed => [order, remainderOf(order)])
    await this.repay(purchase, owed, CANCELED)
  }

  private async giveBack(purchase: Purchase, paybacks: Payback[]): Promise<Owed[]> {
    const owed: Owed[] = []
    for (const each of paybacks)
      owed.push([each.order, await this.settlementService.giveBack(purchase, each)])
    return owed
  }

  private async repay(purchase: Purchase, owed: Owed[], cause: Cause): Promise<void> {
    await this.book(owed, cause)
    const amount = sumOf(owed, ([, money]) => money)
    if (amount) await this.send(purchase, { amount, ...cause })
  }

  /** Gives each store order a record of its part of a refund, and the ledger what has changed. */
  private async book(owed: Owed[], cause: Cause): Promise<void> {
    for (const [order, amount] of owed) {
      const refund = amount ? await this.saveRefund(order.id, { amount, ...cause }) : undefined
      if (refund) order.refunds.push(refund)
      if (order.share.owed && cause.reason !== "return") {
        await this.activeManager_.update(OrderShare, order.id, {
          owed: Math.max(0, order.share.owed - amount),
        })
      }
      await orderHooks.settlementChanged.run(this, { order, cause: refund?.id })
    }
  }

  /** The provider comes last, because not every provider's refund waits for the commit. */
  private async send(purchase: Purchase, { amount, reason, note }: RefundRequest): Promise<Refund> {
    const refund = await this.paymentProviderService.refundPayment(
      purchase.payments,
      amount,
      reason,
      note,
    )
    await this.emit(MedusaOrderService.Events.REFUND_CREATED, {
      id: purchase.id,
      refund_id: refund.id,
      no_notification: purchase.no_notification,
    })
    return refund
  }

  private hasProvider({ payments }: Purchase, trait: "isManual" | "capturesPart"): boolean {
    return payments.some((payment) => this.paymentProviderService.traitsOf(payment)[trait])
  }

  private saveRefund(order_id: string, request: RefundRequest): Promise<Refund> {
    const refunds = this.activeManager_.getRepository<Refund>("Refund")
    return refunds.save(refunds.create({ ...request, order_id }))
  }

  private withPurchase<T>(id: string, work: (purchase: Purchase) => Promise<T>): Promise<T> {
    return asSystem("the payment is the purchase's", async () =>
      work(await this.purchaseService.load(id)),
    )
  }
}
