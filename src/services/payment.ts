import type { Payment, Refund } from "@medusajs/medusa"
import MedusaPaymentService from "@medusajs/medusa/dist/services/payment"
import { Lifetime } from "awilix"
import type { Container } from "./support/container"
import { idOf } from "./support/selectors"

/** /admin/payments reaches a payment without its order. A purchase's must reach its store orders. */
export default class PaymentService extends MedusaPaymentService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override async capture(payment: string | Payment): Promise<Payment> {
    const purchaseId = await this.purchaseOf(payment)
    if (!purchaseId) return super.capture(payment)
    await this.__container__.orderService
      .withTransaction(this.transactionManager_)
      .capturePayment(purchaseId)
    return this.retrieve(idOf(payment))
  }

  override async refund(
    payment: string | Payment,
    amount: number,
    reason: string,
    note?: string,
  ): Promise<Refund> {
    const id = await this.purchaseOf(payment)
    if (!id) return super.refund(payment, amount, reason, note)
    const { purchasePaymentService, purchaseService } = this.__container__
    return this.atomicPhase_((manager) =>
      purchaseService
        .withTransaction(manager)
        .change(id, () =>
          purchasePaymentService.withTransaction(manager).refund(id, id, { amount, reason, note }),
        ),
    )
  }

  private async purchaseOf(payment: string | Payment): Promise<string | null> {
    const { order_id } = await this.retrieve(idOf(payment))
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    return order_id && (await purchases.placeOf(order_id)).kind === "purchase" ? order_id : null
  }
}
