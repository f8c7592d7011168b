import { ClaimPaymentStatus, ClaimService as MedusaClaimService } from "@medusajs/medusa"
import type { ClaimOrder } from "@medusajs/medusa"
import type { CreateClaimInput } from "@medusajs/medusa/dist/types/claim"
import { Lifetime } from "awilix"
import { notAllowed } from "../errors"
import { isCaptured } from "../orders/roll-up"
import type { Container } from "./support/container"

export default class ClaimService extends MedusaClaimService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override create(data: CreateClaimInput): Promise<ClaimOrder> {
    return this.atomicPhase_((manager) => {
      const purchases = this.__container__.purchaseService.withTransaction(manager)
      return purchases.changePart(data.order.id, "settle claims on", async ({ kind }) => {
        if (kind === "sample") throw notAllowed("Claims are not possible on a sample order")
        const stock = this.__container__.productVariantInventoryService.withTransaction(manager)
        await stock.lockVariants(data.additional_items?.map((item) => item.variant_id) ?? [])
        const claim = await super.create(data)
        if (kind === "store order") await this.assertRefundable(claim)
        return claim
      })
    })
  }

  override processRefund(id: string): Promise<ClaimOrder> {
    return this.atomicPhase_(async (manager) => {
      const { purchasePaymentService, purchaseService } = this.__container__
      const { order_id } = await this.retrieve(id)
      return purchaseService.withTransaction(manager).change(order_id, async (place) => {
        if (place.kind !== "store order") return super.processRefund(id)

        const { canceled_at, payment_status, refund_amount, no_notification } =
          await this.retrieve(id)
        if (canceled_at || payment_status !== ClaimPaymentStatus.NOT_REFUNDED) {
          throw notAllowed("This claim has nothing left to refund")
        }
        await manager.update("ClaimOrder", id, { payment_status: ClaimPaymentStatus.REFUNDED })
        await this.eventBus_
          .withTransaction(manager)
          .emit(ClaimService.Events.REFUND_PROCESSED, { id, no_notification })
        if (refund_amount) {
          await purchasePaymentService
            .withTransaction(manager)
            .payForGoods(place.purchaseId, order_id, { amount: refund_amount, reason: "claim" })
        }
        return this.retrieve(id)
      })
    })
  }

  /** Medusa takes a replacement out of stock when the claim is made, and never puts it back. */
  override cancel(id: string): Promise<ClaimOrder> {
    return this.atomicPhase_(async (manager) => {
      const { productVariantInventoryService, purchaseService } = this.__container__
      const { order_id } = await this.retrieve(id)
      return purchaseService.withTransaction(manager).change(order_id, async () => {
        const claim = await this.retrieve(id, { relations: ["additional_items"] })
        if (claim.canceled_at) throw notAllowed("This claim is canceled already")
        const stock = productVariantInventoryService.withTransaction(manager)
        await stock.lockVariants(claim.additional_items.map(({ variant_id }) => variant_id))
        for (const { id, variant_id, quantity } of claim.additional_items) {
          if (variant_id) await stock.deleteReservationsByLineItem(id, variant_id, quantity)
        }
        return super.cancel(id)
      })
    })
  }

  /** The refund follows in a transaction of its own, and must not leave a claim half made. */
  private async assertRefundable({ order_id, refund_amount }: ClaimOrder): Promise<void> {
    if (!refund_amount) return
    const { orderService, purchasePaymentService } = this.__container__
    const { payment_status } = await orderService
      .withTransaction(this.activeManager_)
      .retrieve(order_id)
    const payments = purchasePaymentService.withTransaction(this.activeManager_)
    const left = isCaptured(payment_status) ? await payments.worthLeft(order_id) : 0
    if (refund_amount > left) {
      throw notAllowed(`refund_amount is over the ${left} that is captured and not yet refunded`)
    }
  }
}
