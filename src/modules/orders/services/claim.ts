import {
  ClaimPaymentStatus,
  ClaimService as MedusaClaimService,
  type ClaimOrder,
  type EventBusService,
  type LineItem,
  type LineItemService,
} from "@medusajs/medusa"
import type { CreateClaimInput } from "@medusajs/medusa/dist/types/claim"
import { Lifetime } from "awilix"
import { Uses } from "../../../platform/uses"
import { assertUsableChange } from "../after-sale/address-problems"
import { addSoldMethod, assertInStock, byAvailability } from "../after-sale/claim-goods"
import { assertOriginalsKept, repaymentOfClaim } from "../after-sale/returns"
import { refusal } from "../refusals"
import type MarkethallOrderAddressService from "./markethall-order-address"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchaseService from "./purchase"
import type PurchaseRefundService from "./purchase-refund"
import type SettlementService from "./settlement"

export default class ClaimService extends MedusaClaimService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly markethallOrderAddressService!: MarkethallOrderAddressService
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

  /** A replacement that was given no shipping method goes the way that its order went. */
  override createFulfillment(
    ...request: Parameters<MedusaClaimService["createFulfillment"]>
  ): Promise<ClaimOrder> {
    return this.atomicPhase_(async (manager) => {
      const { order_id } = await this.retrieve(request[0])
      return this.purchaseService.change(order_id, async () => {
        const claim = await this.retrieve(request[0], { relations: ["shipping_methods"] })
        if (!claim.shipping_methods.length) await addSoldMethod(manager, claim)
        return super.createFulfillment(...request)
      })
    })
  }

  private async createAndPay(purchaseId: string, data: CreateClaimInput): Promise<ClaimOrder> {
    const manager = this.activeManager_
    const order = await this.purchaseService.loadPart(data.order.id)
    const units = data.claim_items
    const isRefund = data.type === "refund"
    const { amount, draws } = repaymentOfClaim(order, units, isRefund ? data.refund_amount : 0)
    if (data.shipping_address) assertUsableChange("shipping_address", null, data.shipping_address)
    if (!isRefund) {
      await this.settlementService.setReplaced(order.id, units, true)
      const moved = await this.markethallOrderAddressService.followPurchase(order.id, purchaseId)
      return this.createWithStock({
        ...data,
        shipping_address_id: data.shipping_address_id ?? moved,
      })
    }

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
    const manager = this.activeManager_
    const replacements = data.additional_items ?? []
    await this.productVariantInventoryService.lockVariants(
      replacements.map((item) => item.variant_id),
    )
    await assertInStock(manager, replacements)

    const { offered, deleted } = await byAvailability(manager, data)
    const creator = Object.assign(this.withTransaction(manager), {
      lineItemService_: { withTransaction: () => this.linesWithFallbackPrice(data) },
    })
    const claim = await MedusaClaimService.prototype.create.call(creator, {
      ...data,
      shipping_methods: offered,
    })
    for (const method of deleted) await addSoldMethod(manager, claim, method)
    for (const { id, quantity } of claim.additional_items ?? [])
      await this.productVariantInventoryService.noteTaken(id, quantity)
    return claim
  }

  /**
   * Medusa refuses a replacement that has no price in the order's region today, as after the region
   * is deleted. Nobody pays for a replacement, so its line then takes the claimed line's price.
   */
  private linesWithFallbackPrice({ claim_items }: CreateClaimInput): LineItemService {
    const lines = this.lineItemService_.withTransaction(this.activeManager_)
    const generate = (variantId: string, regionId: string, quantity: number): Promise<LineItem> =>
      lines.generate(variantId, regionId, quantity).catch(async (error: { type?: string }) => {
        if (error.type !== "not_found" && error.type !== "invalid_data") throw error
        const { unit_price, includes_tax } = await lines.retrieve(claim_items[0].item_id)
        const line = await lines.generate(variantId, regionId, quantity, { unit_price })
        return Object.assign(line, { includes_tax })
      })
    return Object.assign(Object.create(lines), { generate })
  }
}
