import { OrderService as MedusaOrderService, type Payment, PaymentStatus } from "@medusajs/medusa"
import { updateRows } from "../../../platform/database/bulk"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { hasBeenCaptured, isOfCheckout, type Purchase } from "../after-sale/purchases"
import { isCaptured } from "../after-sale/roll-up"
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

/** A swap's payment is captured and canceled with its swap. */
const heldPayments = ({ payments }: Purchase): Payment[] =>
  payments.filter(
    (each) => !each.captured_at && !each.swap_id && (isOfCheckout(each) || !each.canceled_at),
  )

/** Takes a purchase's money, or lets it go. Every method but `deliverAtOnce` runs inside `PurchaseService.change`. */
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
   * For goods that are leaving. Not where no money is seen to move, or a vendor could buy from itself
   * and earn what nobody paid.
   */
  captureForDelivery(purchaseId: string): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      if (!this.hasProvider(purchase, "isManual") && isPaidFor(purchase))
        await this.captureOnce(purchase)
    })
  }

  /** For a new purchase with lines that need no parcel: its capture delivers them. */
  deliverAtOnce(id: string): Promise<void> {
    return this.atomicPhase_(() =>
      this.purchaseService.change(id, () => this.captureForDelivery(id)),
    )
  }

  /** Records money that has gone back at the provider, such as after a lost dispute. */
  async chargeBack(payment: Payment, taken: number, cause: Cause): Promise<void> {
    await this.purchaseService.withPurchase(payment.order_id, async (purchase) => {
      if (!isCaptured(purchase.payment_status) && purchase.status !== "canceled")
        await this.captureOnce(purchase)
    })
    await this.purchaseRefundService.recordChargeback(payment, taken, cause)
  }

  /** Sees to it that the shopper does not pay for parts that have just been canceled. */
  release(purchaseId: string, orderIds: string[]): Promise<void> {
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      await this.purchaseRefundService.undoSale(purchase, orderIds)
      if (purchase.parts.every(({ status }) => status === "canceled")) {
        for (const payment of heldPayments(purchase))
          await this.paymentProviderService.cancelPayment(payment)
      } else if (!hasBeenCaptured(purchase)) await this.leaveOutCanceled(purchase)
    })
  }

  /** Before capture, takes canceled store orders out of the payment. */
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

    const held = heldPayments(purchase)
    for (const payment of held)
      Object.assign(payment, await this.paymentProviderService.capturePayment(payment))
    if (isFirst) await this.bookCapture(purchase)
    if (!held.every(isOfCheckout)) await this.purchaseAmendmentService.restate(purchase.id)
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
