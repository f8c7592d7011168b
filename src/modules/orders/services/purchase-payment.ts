import { OrderService as MedusaOrderService, type Payment, PaymentStatus } from "@medusajs/medusa"
import { updateRows } from "../../../platform/database/bulk"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { hasBeenCaptured, isOfCheckout, type Purchase } from "../after-sale/purchases"
import { isCaptured } from "../after-sale/roll-up"
import { partsOf } from "../after-sale/paybacks"
import type { Draw } from "../settlement/settlement"
import { refusal } from "../refusals"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type PurchaseAmendmentService from "./purchase-amendment"
import type PurchaseDeliveryService from "./purchase-delivery"
import type PurchaseRefundService from "./purchase-refund"
import type { Cause } from "./purchase-refund"
import type SettlementService from "./settlement"

const isPaidFor = ({ parts }: Purchase): boolean =>
  parts.some(({ status, share }) => status !== "canceled" && share.paid + share.gift_card_total > 0)

/**
 * The payments that are authorized but not captured. A swap's payment is left out, because the swap
 * captures or cancels it.
 */
const uncapturedPayments = ({ payments }: Purchase): Payment[] =>
  payments.filter(
    (each) => !each.captured_at && !each.swap_id && (isOfCheckout(each) || !each.canceled_at),
  )

/**
 * Captures or cancels a purchase's payments. Every method except `deliverAtOnce` must run inside
 * `PurchaseService.change`.
 */
export default class PurchasePaymentService extends BaseService {
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseAmendmentService!: PurchaseAmendmentService
  @Uses() protected readonly purchaseDeliveryService!: PurchaseDeliveryService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  capture(purchaseId: string): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, (purchase) => this.captureOnce(purchase))
  }

  /**
   * Captures the payment when goods are sent. A manual payment is not captured here, or a store
   * could buy from itself and earn money that nobody paid.
   */
  captureForDelivery(purchaseId: string): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      if (!this.hasProvider(purchase, "isManual") && isPaidFor(purchase))
        await this.captureOnce(purchase)
    })
  }

  /**
   * Captures a new purchase that has lines which need no parcel. The capture delivers those lines.
   */
  deliverAtOnce(id: string): Promise<void> {
    return this.atomicPhase_(() =>
      this.purchaseService.change(id, () => this.captureForDelivery(id)),
    )
  }

  /** Records money that the provider has taken back, as after a lost dispute. */
  async chargeBack(payment: Payment, taken: number, cause: Cause): Promise<void> {
    await this.purchaseService.withPurchase(payment.order_id, async (purchase) => {
      if (!isCaptured(purchase.payment_status) && purchase.status !== "canceled")
        await this.captureOnce(purchase)
    })
    await this.purchaseRefundService.recordChargeback(payment, taken, cause)
  }

  /** Makes sure that the shopper does not pay for parts that have just been canceled. */
  release(purchaseId: string, orderIds: string[]): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      await this.purchaseRefundService.undoSale(purchase, orderIds)
      if (purchase.parts.every(({ status }) => status === "canceled")) {
        for (const payment of uncapturedPayments(purchase))
          await this.paymentProviderService.cancelPayment(payment)
      } else if (!hasBeenCaptured(purchase)) await this.leaveOutCanceled(purchase)
    })
  }

  /** A provider that cannot capture a part of the payment captures all of it first, and then refunds the units. */
  releaseUnits(purchaseId: string, orderId: string, draws: Draw[]): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      if (purchase.payments.length && !this.hasProvider(purchase, "capturesPart"))
        await this.captureOnce(purchase)
      const [order] = partsOf(purchase, orderId)
      await this.purchaseRefundService.payForCanceled(purchase, order, draws)
    })
  }

  /**
   * Takes canceled store orders out of an uncaptured payment, if the provider can capture a part.
   */
  private async leaveOutCanceled(purchase: Purchase): Promise<void> {
    if (!this.hasProvider(purchase, "capturesPart")) return
    for (const { id, status, share } of purchase.parts) {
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
    const isFirst = !isCaptured(purchase.payment_status)
    if (isFirst && purchase.status === "canceled") throw refusal("capture_of_canceled_order")
    if (isFirst) await this.leaveOutCanceled(purchase)

    const uncaptured = uncapturedPayments(purchase)
    for (const payment of uncaptured)
      Object.assign(payment, await this.paymentProviderService.capturePayment(payment))
    if (isFirst) await this.bookCapture(purchase)
    if (!uncaptured.every(isOfCheckout)) await this.purchaseAmendmentService.restate(purchase.id)
  }

  private async bookCapture(purchase: Purchase): Promise<void> {
    const { id, no_notification } = purchase
    purchase.payment_status = PaymentStatus.CAPTURED
    const { payment_status } = purchase
    await updateRows(this.activeManager_, '"order"', [{ id, payment_status }])
    await this.emit(MedusaOrderService.Events.PAYMENT_CAPTURED, { id, no_notification })
    for (const order of purchase.parts)
      await this.settlementService.announce(order, `${order.id}:captured`)
    await this.purchaseRefundService.repayCanceled(purchase)
    await this.purchaseDeliveryService.deliver(purchase)
  }

  private hasProvider({ payments }: Purchase, trait: "isManual" | "capturesPart"): boolean {
    return payments.some((payment) => this.paymentProviderService.traitsOf(payment)[trait])
  }
}
