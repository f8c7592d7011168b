import type { Payment, Refund } from "@medusajs/medusa"
import MedusaPaymentService from "@medusajs/medusa/dist/services/payment"
import { Lifetime } from "awilix"
import { idOf } from "../platform/database/selectors"
import type { Container } from "./support/container"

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
    const { purchasePaymentService, purchaseService, stripeRefundService } = this.__container__
    const { id: paymentId, order_id } = await this.retrieve(idOf(payment))
    const id = await this.purchaseOf(payment)
    return this.atomicPhase_(async (manager) => {
      let made: Refund | undefined
      const ask = (): Promise<void> =>
        stripeRefundService
          .withTransaction(manager)
          .askedFor(order_id ?? paymentId, amount, async () => {
            made = await (id
              ? purchasePaymentService
                  .withTransaction(manager)
                  .refund(id, id, { amount, reason, note })
              : super.refund(payment, amount, reason, note))
          })
      await (order_id ? purchaseService.withTransaction(manager).change(order_id, ask) : ask())
      const where = order_id ? { order_id, amount } : { payment_id: paymentId, amount }
      return made ?? manager.findOneOrFail<Refund>("Refund", { where, order: { id: "DESC" } })
    })
  }

  private async purchaseOf(payment: string | Payment): Promise<string | null> {
    const { order_id } = await this.retrieve(idOf(payment))
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    return order_id && (await purchases.placeOf(order_id)).kind === "purchase" ? order_id : null
  }
}
