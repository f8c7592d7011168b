import type { EventBusService, Payment, Refund } from "@medusajs/medusa"
import MedusaPaymentService from "@medusajs/medusa/dist/services/payment"
import { Lifetime } from "awilix"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import { isOfCheckout } from "../after-sale/purchases"
import { refusal } from "../refusals"
import type OrderService from "./order"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type PurchaseAmendmentService from "./purchase-amendment"
import type PurchaseRefundService from "./purchase-refund"

/**
 * `/admin/payments` captures and refunds a payment directly. If the payment has an order, this
 * override goes through that order, so that its settlements follow.
 */
export default class PaymentService extends MedusaPaymentService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseAmendmentService!: PurchaseAmendmentService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService

  override capture(given: string | Payment): Promise<Payment> {
    return this.atomicPhase_(async () => {
      const payment = await this.retrieve(idOf(given))
      const { id, order_id, captured_at } = payment
      if (!order_id) return super.capture(id)
      if (!isOfCheckout(payment))
        return this.purchaseAmendmentService.amend(order_id, () => super.capture(id))

      await this.orderService.capturePayment(order_id)
      const captured = await this.retrieve(id)
      if (!captured_at)
        await this.eventBusService.emit(PaymentService.Events.PAYMENT_CAPTURED, captured)
      return captured
    })
  }

  override refund(
    given: string | Payment,
    amount: number,
    reason: string,
    note?: string,
  ): Promise<Refund> {
    return this.atomicPhase_(async (manager) => {
      const { id: payment_id, order_id } = await this.retrieve(idOf(given))
      let made: Refund | undefined
      const ask = (): Promise<void> =>
        this.paymentProviderService.refunding(order_id ?? payment_id, amount, async () => {
          made = await (order_id
            ? this.refundOnOrder(payment_id, amount, reason, note)
            : super.refund(payment_id, amount, reason, note))
        })
      await (order_id ? this.purchaseService.change(order_id, ask) : ask())
      const where = order_id ? { order_id, amount } : { payment_id, amount }
      return made ?? manager.findOneOrFail<Refund>("Refund", { where, order: { id: "DESC" } })
    })
  }

  private async refundOnOrder(
    payment_id: string,
    amount: number,
    reason: string,
    note?: string,
  ): Promise<Refund> {
    const { order_id, captured_at } = await this.retrieve(payment_id)
    if (!captured_at) throw refusal("payment_not_captured", { payment_id })
    const request = { amount, reason, note, payment_id }
    const refund = await this.purchaseRefundService.refund(order_id, order_id, request)
    await this.eventBusService.emit(PaymentService.Events.REFUND_CREATED, refund)
    return refund
  }
}
