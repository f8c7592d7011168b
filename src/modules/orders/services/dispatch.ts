import type { Fulfillment, Order, OrderService, TrackingLink } from "@medusajs/medusa"
import { IsNull } from "typeorm"
import { Uses } from "../../../platform/uses"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import { BaseService } from "../../../services/support/base-service"
import { CARRIERS } from "../../../types/carriers"
import { needsParcel } from "../checkout/delivery"
import { Settlement } from "../models/settlement"
import { hasBeenCaptured } from "../after-sale/purchases"
import type { Units } from "../after-sale/returns"
import { refusal } from "../refusals"
import type PurchaseService from "./purchase"
import type PurchaseDeliveryService from "./purchase-delivery"

export interface Dispatch {
  /**
   * The units to ship. The default is everything that is left, including fulfilled units that are
   * not yet shipped.
   */
  items?: Units[]
  carrier?: string
  tracking_number?: string
  tracking_url?: string
  no_notification?: boolean
}

function trackingOf({ carrier = "", tracking_number, tracking_url }: Dispatch): TrackingLink[] {
  const trackingUrlPrefix = Object.hasOwn(CARRIERS, carrier) && CARRIERS[carrier]
  const url =
    tracking_url ||
    (trackingUrlPrefix && tracking_number
      ? trackingUrlPrefix + encodeURIComponent(tracking_number)
      : null)
  const link = {
    url,
    tracking_number: tracking_number || url,
    metadata: carrier ? { carrier } : null,
  }
  return link.tracking_number ? [link as unknown as TrackingLink] : []
}

/** Fulfils and ships in one step, so that neither happens without the other. */
export default class DispatchService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseDeliveryService!: PurchaseDeliveryService
  @Uses() protected readonly purchaseService!: PurchaseService

  ship(id: string, dispatch: Dispatch): Promise<void> {
    return this.atomicPhase_(() =>
      this.purchaseService.changePart(id, "ship", async ({ purchaseId }) => {
        // An order from an earlier release can be paid for, and still have undelivered lines that
        // need no parcel.
        const hasDelivered = await this.purchaseService.withPurchase(
          purchaseId,
          async (purchase) =>
            hasBeenCaptured(purchase) && this.purchaseDeliveryService.deliver(purchase),
        )
        const before = dispatch.items ? await this.unshippedFulfillments(id) : []
        const items = dispatch.items ?? (await this.unpacked(id))
        const config = { no_notification: dispatch.no_notification, metadata: {} }
        if (items.length) await this.orderService.createFulfillment(id, items, config)

        const parcels = (await this.unshippedFulfillments(id)).filter(
          (parcel) => !before.some((each) => each.id === parcel.id),
        )
        if (!parcels.length && !hasDelivered) throw refusal("nothing_to_ship")
        for (const parcel of parcels)
          await this.orderService.createShipment(id, parcel.id, trackingOf(dispatch), config)
      }),
    )
  }

  private unshippedFulfillments(order_id: string): Promise<Fulfillment[]> {
    return this.activeManager_.findBy<Fulfillment>("Fulfillment", {
      order_id,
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
