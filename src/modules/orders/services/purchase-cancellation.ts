import { OrderService as MedusaOrderService, type Order } from "@medusajs/medusa"
import { IsNull } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { updateRows } from "../../../platform/database/bulk"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { orderHooks } from "../hooks"
import {
  assertCancelableUnits,
  drawsOfCanceled,
  isGoneWith,
  mayHaveBeenRefunded,
  recordCancellation,
} from "../after-sale/canceled-units"
import { hasCanceledUnits, refundedOf, type Part, type Place } from "../after-sale/purchases"
import type { Units } from "../after-sale/returns"
import { refusal } from "../refusals"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchaseService from "./purchase"
import type PurchasePaymentService from "./purchase-payment"

export interface UnitOptions {
  /** False keeps the units out of stock, as when the store never had them. */
  restock?: boolean
  isByShopper?: boolean
}

/**
 * Checks Medusa's conditions for a cancellation, except that refunds which have failed do not
 * count. Nor do refunds stand in the way once units are being canceled.
 */
function assertCancelable(order: Order, isByUnits: boolean): void {
  if (refundedOf(order) && !isByUnits && !hasCanceledUnits(order))
    throw refusal("cancel_after_refund")
  const isOpen = {
    fulfillments: order.fulfillments.some(({ canceled_at }) => !canceled_at),
    returns: order.returns.some(({ status }) => status !== "canceled"),
    swaps: order.swaps.some(({ canceled_at }) => !canceled_at),
    claims: order.claims.some(({ canceled_at }) => !canceled_at),
  }
  const [openRecords] = Object.entries(isOpen).find(([, hasOpen]) => hasOpen) ?? []
  if (openRecords) throw refusal("cancel_with_open_records", { records: openRecords })
}

/**
 * Cancels orders. Medusa's own cancellation would void a captured payment instead of refunding it,
 * and would restore no gift card.
 */
export default class PurchaseCancellationService extends BaseService {
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly storeService!: StoreService

  /**
   * Cancels one part, or all the parts of a purchase atomically. Call this inside
   * `PurchaseService.change`.
   */
  async cancel(
    id: string,
    { kind, purchaseId, isSample }: Place,
    byUnits?: UnitOptions,
  ): Promise<void> {
    const parts = await this.activeManager_.find<Order>("Order", {
      where: kind === "purchase" ? { parent_order_id: id } : { id },
      relations: {
        items: true,
        refunds: true,
        fulfillments: true,
        returns: true,
        swaps: true,
        claims: true,
      },
      order: { id: "ASC" },
    })
    const open = parts.filter(({ status }) => status !== "canceled")
    if (!open.length) throw refusal("order_already_canceled")
    for (const part of open) assertCancelable(part, Boolean(byUnits))

    const units = open
      .flatMap(({ items }) => items)
      .map((line) => ({ item_id: line.id, quantity: line.quantity - line.canceled_quantity }))
    if (byUnits?.restock !== false) await this.productVariantInventoryService.putBack(units)
    // A hook may refuse any part, so all of them are canceled before any money moves.
    for (const { id, store_id, no_notification } of open) {
      await updateRows(this.activeManager_, '"order"', [
        { id, status: "canceled", fulfillment_status: "canceled", canceled_at: new Date() },
      ])
      await this.emit(MedusaOrderService.Events.CANCELED, { id, no_notification })
      if (isSample) continue
      await recordCancellation(this.activeManager_, id, null)
      await orderHooks.storeOrderCanceled.run(this, {
        id,
        store_id: store_id ?? (await this.storeService.retrieveDefault()).id,
        parent_order_id: purchaseId,
      })
    }
    await this.purchasePaymentService.release(purchaseId, open.map(idOf))
  }

  /**
   * Cancels units of one part that are not fulfilled. Canceling the last of its units cancels the part.
   * Call this inside `PurchaseService.change`.
   */
  async cancelUnits(
    id: string,
    place: Place,
    units: Units[],
    options: UnitOptions = {},
  ): Promise<void> {
    const manager = this.activeManager_
    if (place.isSample) throw refusal("cancel_units_of_sample")
    const order = await this.purchaseService.loadPart(id)
    await assertCancelableUnits(manager, order, units)
    if (order.items.every((line) => isGoneWith(units, line))) return this.cancel(id, place, options)
    if (options.isByShopper && mayHaveBeenRefunded(order, units))
      throw refusal("cancel_units_after_refund")
    if (place.kind === "unsplit" && (await this.isAmended(order)))
      throw refusal("cancel_units_of_amended")

    const draws = await drawsOfCanceled(manager, order, units)
    const items = draws
      .filter(({ count }) => count)
      .map(({ id, count }) => ({ item_id: id, quantity: count }))
    if (options.restock !== false) await this.productVariantInventoryService.putBack(items)
    for (const { item_id, quantity } of items) {
      await manager.query(
        "UPDATE line_item SET markethall_canceled_quantity = markethall_canceled_quantity + $2 WHERE id = $1",
        [item_id, quantity],
      )
    }
    await recordCancellation(manager, id, items)
    const { no_notification } = order
    await this.emit("order.items_canceled", {
      id,
      items,
      is_by_store: Boolean(actingStoreId()),
      no_notification,
    })
    await this.purchasePaymentService.releaseUnits(place.purchaseId, id, draws)
  }

  /** Whether an edit or a swap has changed an unsplit order, or may still do so. */
  private async isAmended({ id: order_id, share }: Part): Promise<boolean> {
    const open = { order_id, canceled_at: IsNull() }
    return (
      share.is_restated ||
      (await this.activeManager_.existsBy("Swap", open)) ||
      this.activeManager_.existsBy("OrderEdit", { ...open, declined_at: IsNull() })
    )
  }
}
