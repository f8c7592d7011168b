import type { Order, Payment } from "@medusajs/medusa"
import { In } from "typeorm"
import { asSystem } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { PaymentState } from "../../../types/queues"
import type PaymentProviderService from "./payment-provider"

const BY_STATUS: Record<string, PaymentState | undefined> = {
  captured: "paid",
  partially_refunded: "partly_refunded",
  refunded: "refunded",
}

/**
 * Gives the payment state of orders. Staff cannot see a purchase's payment, but have to know
 * whether it is safe to ship.
 */
export default class PaymentStandingService extends BaseService {
  @Uses() protected readonly paymentProviderService!: PaymentProviderService

  async listOf(ids: string[]): Promise<Record<string, PaymentState>> {
    const orders = await findRecords(this.activeManager_.getRepository<Order>("Order"), {
      where: scoped({ id: In(ids) }),
    })
    const order_id = In(orders.map(({ id, parent_order_id }) => parent_order_id ?? id))
    const payments = await asSystem("the payment is the purchase's", () =>
      findRecords(this.activeManager_.getRepository<Payment>("Payment"), { where: { order_id } }),
    )

    const paymentStateOf = ({
      id,
      parent_order_id,
      payment_status,
      status,
      is_sample,
    }: Order): PaymentState => {
      const payment = payments.find(
        (each) => each.order_id === (parent_order_id ?? id) && !each.canceled_at,
      )
      if (status === "canceled" || is_sample || !payment?.amount)
        return BY_STATUS[payment_status] ?? "nothing_due"
      return (
        BY_STATUS[payment_status] ??
        (this.paymentProviderService.traitsOf(payment).isManual ? "not_paid" : "authorized")
      )
    }
    return Object.fromEntries(orders.map((order) => [order.id, paymentStateOf(order)]))
  }
}
