import type { Payment } from "@medusajs/medusa"
import type Stripe from "stripe"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type PurchaseService from "../../orders/services/purchase"
import { retryingRateLimits, stripe } from "../client"
import { Dispute } from "../models/dispute"
import { t } from "../notice-messages"
import type RefundCorrectionService from "./refund-correction"
import type StripeRefundOutcomeService from "./stripe-refund-outcome"
import { noteBalanceTransaction, paymentOfIntent } from "./support/stripe-payments"

const LOST = { reason: "other", note: t("refund.disputeLost") }

/**
 * A dispute is open only in the states that are known to wait for a response or a review. Any other
 * state ends it.
 */
function statusOf({ status, payment_method_details: details }: Stripe.Dispute): Dispute["status"] {
  if (status === "lost") return "lost"
  // A dispute is prevented either by blocking it, or by refunding the shopper.
  if (status === "prevented") return details?.card?.case_type === "block" ? "won" : "lost"
  return /^(warning_|appeal_)?(needs_response|under_review)$/.test(status) ? "open" : "won"
}

/**
 * Books disputes. An open dispute holds the purchase's earnings. A lost one reverses them, unless
 * it is later won.
 */
export default class StripeDisputeService extends BaseService {
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly refundCorrectionService!: RefundCorrectionService
  @Uses() protected readonly stripeRefundOutcomeService!: StripeRefundOutcomeService

  async follow(id: string): Promise<void> {
    const read = (): Promise<Stripe.Dispute> =>
      retryingRateLimits(() => stripe().disputes.retrieve(id))
    const { payment_intent } = await read()
    const payment = payment_intent && (await paymentOfIntent(this.manager_, idOf(payment_intent)))
    if (!payment || !payment.order_id) return
    await this.atomicPhase_(() =>
      this.purchaseService.change(payment.order_id, async () => this.book(await read(), payment)),
    )
  }

  private async book(dispute: Stripe.Dispute, payment: Payment): Promise<void> {
    const manager = this.activeManager_
    const { id, amount } = dispute
    const { order_id } = payment
    const status = statusOf(dispute)
    for (const each of dispute.balance_transactions ?? [])
      await noteBalanceTransaction(manager, payment, each)

    const known = await manager.findOneBy(Dispute, { id })
    if (known?.status === status) return
    if (known?.status === "lost") {
      if (dispute.status !== "won") return
      const lost = await this.refundCorrectionService.lostInDisputes(payment, id)
      if (lost)
        await this.refundCorrectionService.undo(payment, lost, {
          note: t("refund.disputeWon"),
          bookingId: id,
        })
    }
    await manager.save(Dispute, { id, order_id, status })
    await this.emit(`dispute.${status === "open" ? "opened" : status}`, { id, order_id, amount })
    if (status !== "lost") return
    await manager.query("UPDATE dispute SET lost_at = now() WHERE id = $1", [id])
    await this.refundCorrectionService.add(payment, amount, { ...LOST, bookingId: id })
    await this.stripeRefundOutcomeService.coverShortfalls(String(payment.data.id))
  }
}
