import type { Payment, Refund } from "@medusajs/medusa"
import MedusaPaymentService from "@medusajs/medusa/dist/services/payment"
import { Lifetime } from "awilix"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type OrderService from "./order"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type PurchasePaymentService from "./purchase-payment"

/** /admin/payments reaches a payment without its order. A purchase's must reach its store orders. */
export default class PaymentService extends MedusaPaymentService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly paymentProviderService!: PaymentProviderService

  override async capture(payment: string | Payment): Promise<Payment> {
    const purchaseId = await this.purchaseOf(payment)
    if (!purchaseId) return super.capture(payment)
    await this.orderService.capturePayment(purchaseId)
    return this.retrieve(idOf(payment))
  }

  override async refund(
    payment: string | Payment,
    amount: number,
    reason: string,
    note?: string,
  ): Promise<Refund> {
    const { id: paymentId, order_id } = await this.retrieve(idOf(payment))
    const id = await this.purchaseOf(payment)
    return this.atomicPhase_(async (manager) => {
      let made: Refund | undefined
      const ask = (): Promise<void> =>
        this.paymentProviderService.refunding(order_id ?? paymentId, amount, async () => {
          made = await (id
            ? this.purchasePaymentService.refund(id, id, { amount, reason, note })
            : super.refund(payment, amount, reason, note))
        })
      await (order_id ? this.purchaseService.change(order_id, ask) : ask())
      const where = order_id ? { order_id, amount } : { payment_id: paymentId, amount }
      return made ?? manager.findOneOrFail<Refund>("Refund", { where, order: { id: "DESC" } })
    })
  }

  private async purchaseOf(payment: string | Payment): Promise<string | null> {
    const { order_id } = await this.retrieve(idOf(payment))
    return order_id && (await this.purchaseService.placeOf(order_id)).kind === "purchase"
      ? order_id
      : null
  }
}
