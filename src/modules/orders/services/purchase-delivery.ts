import type { LineItem } from "@medusajs/medusa"
import { updateRows } from "../../../platform/database/bulk"
import { BaseService } from "../../../services/support/base-service"
import { undelivered } from "../checkout/delivery"
import type { Purchase } from "../after-sale/purchases"
import { countOf } from "../after-sale/returns"
import { purchaseFulfillmentStatus } from "../after-sale/roll-up"

/**
 * Marks the lines that need no parcel as delivered. The handlers of the event send the shopper the
 * goods.
 */
export default class PurchaseDeliveryService extends BaseService {
  static readonly Events = { DELIVERED: "order.items_delivered" } as const

  /** Whether a purchase has lines without a parcel that wait for its payment to be captured. */
  async isWaiting(purchaseId: string): Promise<boolean> {
    const lines = await this.activeManager_.find<LineItem>("LineItem", {
      where: [{ order_id: purchaseId }, { order: { parent_order_id: purchaseId } }],
      relations: { order: true },
    })
    const ofParts = lines.filter(({ id }) => !lines.some((line) => line.parent_item_id === id))
    return undelivered(ofParts.filter(({ order }) => order.status !== "canceled")).length > 0
  }

  /**
   * Delivers a captured purchase's lines, and returns whether there were any. Call this inside
   * `PurchaseService.change`.
   */
  async deliver({ id, parts }: Purchase): Promise<boolean> {
    const item_ids: string[] = []
    for (const order of parts.filter(({ status }) => status !== "canceled")) {
      const units = undelivered(order.items)
      const lines = order.items.filter((line) => countOf(line.id, units))
      if (!lines.length) continue
      for (const line of lines) {
        line.fulfilled_quantity = line.quantity
        line.shipped_quantity = (line.shipped_quantity ?? 0) + countOf(line.id, units)
        item_ids.push(line.parent_item_id ?? line.id)
      }
      await updateRows(
        this.activeManager_,
        "line_item",
        lines.map(({ id, fulfilled_quantity, shipped_quantity }) => ({
          id,
          fulfilled_quantity,
          shipped_quantity,
        })),
      )
      await updateRows(this.activeManager_, '"order"', [
        { id: order.id, fulfillment_status: purchaseFulfillmentStatus([order]) },
      ])
    }
    if (item_ids.length) await this.emit(PurchaseDeliveryService.Events.DELIVERED, { id, item_ids })
    return item_ids.length > 0
  }
}
