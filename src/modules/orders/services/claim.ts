import {
  ClaimPaymentStatus,
  ClaimService as MedusaClaimService,
  type ClaimOrder,
  type EventBusService,
} from "@medusajs/medusa"
import type { CreateClaimInput } from "@medusajs/medusa/dist/types/claim"
import { Lifetime } from "awilix"
import { Uses } from "../../../platform/uses"
import {
  noneSettledBefore,
  assertAffordable,
  assertOriginalsKept,
  assertOwnUnits,
  drawsFor,
} from "../after-sale/returns"
import { refusal } from "../refusals"
import { worthLeft, worthOfDraws } from "../settlement/settlement"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchaseService from "./purchase"
import type PurchaseRefundService from "./purchase-refund"
import type SettlementService from "./settlement"

export default class ClaimService extends MedusaClaimService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  override create(data: CreateClaimInput): Promise<ClaimOrder> {
    return this.atomicPhase_(() =>
      this.purchaseService.changePart(data.order.id, "claim", async (place) => {
        if (place.isSample) throw refusal("claim_on_sample_order")
        return this.createAndPay(place.purchaseId, data)
      }),
    )
  }

  /**
   * A claim is refunded when it is created, so that none is left half finished. This step then has
   * nothing to do.
   */
  override async processRefund(id: string): Promise<ClaimOrder> {
    const claim = await this.retrieve(id)
    return claim.type === "refund" && !claim.canceled_at ? claim : super.processRefund(id)
  }

  /**
   * Also restocks the replacements. Medusa takes them out of stock when the claim is created, and
   * never puts them back.
   */
  override cancel(id: string): Promise<ClaimOrder> {
    return this.atomicPhase_(async () => {
      const { order_id } = await this.retrieve(id)
      return this.purchaseService.change(order_id, async () => {
        const claim = await this.retrieve(id, { relations: ["additional_items", "claim_items"] })
        if (claim.canceled_at) throw refusal("claim_already_canceled")
        if (claim.type === "refund") throw refusal("claim_already_refunded")
        assertOriginalsKept(await this.purchaseService.loadPart(order_id), claim.claim_items)
        const canceled = await super.cancel(id)
        await this.productVariantInventoryService.putBack(
          claim.additional_items.map(({ id, quantity }) => ({ item_id: id, quantity })),
        )
        await this.settlementService.setReplaced(order_id, claim.claim_items, false)
        return canceled
      })
    })
  }

  private async createAndPay(purchaseId: string, data: CreateClaimInput): Promise<ClaimOrder> {
    const manager = this.activeManager_
    const order = await this.purchaseService.loadPart(data.order.id)
    const { settlements } = order
    const units = data.claim_items
    assertOwnUnits(order, units, "claim_items")
    const draws = drawsFor("claim", units, order)
    if (!noneSettledBefore(units, draws)) {
      throw refusal("claim_over_fulfilled")
    }
    if (data.type !== "refund") {
      await this.settlementService.setReplaced(order.id, units, true)
      return this.createWithStock(data)
    }

    const amount =
      data.refund_amount ?? Math.min(worthOfDraws(settlements, draws), worthLeft(settlements))
    assertAffordable("refund_amount", amount, { units, draws, order })
    const claim = await this.createWithStock({ ...data, refund_amount: amount })
    const { id, no_notification } = claim
    claim.payment_status = ClaimPaymentStatus.REFUNDED
    await manager.update("ClaimOrder", id, { payment_status: claim.payment_status })
    await this.eventBusService.emit(ClaimService.Events.REFUND_PROCESSED, { id, no_notification })
    await this.purchaseRefundService.payForGoods(purchaseId, order.id, {
      amount,
      draws,
      reason: "claim",
      bookingId: id,
    })
    return claim
  }

  /**
   * Medusa takes the replacements' stock before their lines exist, so it is recorded on the lines
   * afterwards.
   */
  private async createWithStock(data: CreateClaimInput): Promise<ClaimOrder> {
    await this.productVariantInventoryService.lockVariants(
      data.additional_items?.map((item) => item.variant_id) ?? [],
    )
    const claim = await super.create(data)
    for (const { id, quantity } of claim.additional_items ?? [])
      await this.productVariantInventoryService.noteTaken(id, quantity)
    return claim
  }
}
