import type {
  ClaimOrder,
  ClaimService,
  Fulfillment,
  Order,
  OrderService,
  TrackingLink,
} from "@medusajs/medusa"
import { IsNull } from "typeorm"
import { Uses } from "../../../platform/uses"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import { BaseService } from "../../../services/support/base-service"
import { linesToSend } from "../after-sale/to-send"
import { isWaitingReplacementSql } from "../after-sale/to-ship"
import { needsParcel } from "../checkout/delivery"
import { Settlement } from "../models/settlement"
import { hasBeenCaptured } from "../after-sale/purchases"
import type { Units } from "../after-sale/returns"
import { refusal } from "../refusals"
import type MarkethallCarrierService from "./markethall-carrier"
import type PurchaseService from "./purchase"
import type PurchaseDeliveryService from "./purchase-delivery"

export interface Dispatch {
  /**
   * The units to ship. The default is everything that is left, including fulfilled units that are
   * not yet shipped, and the claims' replacements.
   */
  items?: Units[]
  carrier?: string
  tracking_number?: string
  tracking_url?: string
  no_notification?: boolean
}

/** Medusa's type allows no `no_notification`, although its method reads it. */
type ClaimShipmentConfig = Parameters<ClaimService["createShipment"]>[3]

type WaitingClaim = Pick<ClaimOrder, "id" | "fulfillment_status">

function trackingOf({ carrier, tracking_number, tracking_url }: Dispatch): TrackingLink[] {
  const url = tracking_url || null
  const link = {
    url,
    tracking_number: tracking_number || url,
    metadata: carrier ? { carrier } : null,
  }
  return link.tracking_number ? [link as unknown as TrackingLink] : []
}

/** Fulfils and ships in one step, so that neither happens without the other. */
export default class DispatchService extends BaseService {
  @Uses() protected readonly claimService!: ClaimService
  @Uses() protected readonly markethallCarrierService!: MarkethallCarrierService
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseDeliveryService!: PurchaseDeliveryService
  @Uses() protected readonly purchaseService!: PurchaseService

  ship(id: string, dispatch: Dispatch): Promise<void> {
    return this.atomicPhase_(() =>
      this.purchaseService.changePart(id, "ship", async ({ purchaseId }) => {
        const { status, store_id } = await this.orderService.retrieve(id, {
          select: ["id", "status", "store_id"],
        })
        if (status === "canceled") throw refusal("order_canceled")
        // An order from an earlier release can be paid for, and still have undelivered lines that
        // need no parcel.
        const hasDelivered = await this.purchaseService.withPurchase(
          purchaseId,
          async (purchase) =>
            hasBeenCaptured(purchase) && this.purchaseDeliveryService.deliver(purchase),
        )
        const before = dispatch.items ? await this.unshippedFulfillments({ order_id: id }) : []
        const claims = dispatch.items ? [] : await this.waitingClaims(id)
        // An order whose unsent units were refunded is back in the queue only for its replacements.
        const isOnlyReplacing = claims.length > 0 && !(await this.hasOwnLinesToSend(id))
        const items = dispatch.items ?? (isOnlyReplacing ? [] : await this.unpacked(id))
        const config = { no_notification: dispatch.no_notification, metadata: {} }
        if (items.length) await this.orderService.createFulfillment(id, items, config)

        const parcels = (await this.unshippedFulfillments({ order_id: id })).filter(
          (parcel) => !before.some((each) => each.id === parcel.id),
        )
        if (!parcels.length && !claims.length && !hasDelivered) throw refusal("nothing_to_ship")
        for (const claim of claims) parcels.push(...(await this.packReplacement(claim, dispatch)))
        await this.shipTogether(id, parcels, await this.withTrackingUrl(dispatch, store_id))
      }),
    )
  }

  private async withTrackingUrl(dispatch: Dispatch, storeId: string | null): Promise<Dispatch> {
    const { carrier, tracking_number, tracking_url } = dispatch
    if (tracking_url || !carrier || !tracking_number) return dispatch
    const url = await this.markethallCarrierService.trackingUrlOf(storeId, carrier, tracking_number)
    return { ...dispatch, tracking_url: url ?? undefined }
  }

  private async hasOwnLinesToSend(orderId: string): Promise<boolean> {
    const lines = await linesToSend(this.activeManager_, [orderId])
    return lines.some(({ is_replacement }) => !is_replacement)
  }

  private waitingClaims(orderId: string): Promise<WaitingClaim[]> {
    return this.activeManager_.query(
      `SELECT id, fulfillment_status FROM claim_order
       WHERE order_id = $1 AND ${isWaitingReplacementSql("claim_order")} ORDER BY id`,
      [orderId],
    )
  }

  private async packReplacement(
    { id, fulfillment_status }: WaitingClaim,
    { no_notification }: Dispatch,
  ): Promise<Fulfillment[]> {
    if (["not_fulfilled", "canceled"].includes(fulfillment_status))
      await this.claimService.createFulfillment(id, { no_notification, metadata: {} })
    return this.unshippedFulfillments({ claim_order_id: id })
  }

  /** The later fulfillments name the first, so that the mail and the packing slip treat all as one parcel. */
  private async shipTogether(
    orderId: string,
    fulfillments: Fulfillment[],
    dispatch: Dispatch,
  ): Promise<void> {
    for (const [index, { id, claim_order_id }] of fulfillments.entries()) {
      const metadata = index ? { shipped_with: fulfillments[0].id } : {}
      const config = { no_notification: dispatch.no_notification, metadata }
      if (claim_order_id)
        await this.claimService.createShipment(
          claim_order_id,
          id,
          trackingOf(dispatch),
          config as ClaimShipmentConfig,
        )
      else await this.orderService.createShipment(orderId, id, trackingOf(dispatch), config)
    }
  }

  private unshippedFulfillments(
    owner: { order_id: string } | { claim_order_id: string },
  ): Promise<Fulfillment[]> {
    return this.activeManager_.findBy<Fulfillment>("Fulfillment", {
      ...owner,
      shipped_at: IsNull(),
      canceled_at: IsNull(),
    })
  }

  /** The units that can still go into a parcel. */
  async unpacked(order_id: string): Promise<Units[]> {
    const { items }: Order = await this.orderService.retrieve(order_id, { relations: ["items"] })
    const settlements = await this.activeManager_.findBy(Settlement, { order_id })
    return items
      .filter(needsParcel)
      .map((line) => ({
        item_id: line.id,
        quantity: unitsToFulfil(
          line,
          settlements.find(({ id }) => id === line.id),
        ),
      }))
      .filter(({ quantity }) => quantity > 0)
  }
}
