import { OrderService as MedusaOrderService, type Order } from "@medusajs/medusa"
import { updateRows } from "../../../platform/database/bulk"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { orderHooks } from "../hooks"
import { refundedOf, type Place } from "../after-sale/purchases"
import { refusal } from "../refusals"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchasePaymentService from "./purchase-payment"

/**
 * Checks Medusa's conditions for a cancellation, except that refunds which have failed do not
 * count.
 */
function assertCancelable(order: Order): void {
  if (refundedOf(order)) throw refusal("cancel_after_refund")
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
  @Uses() protected readonly storeService!: StoreService

  /**
   * Cancels one part, or all the parts of a purchase atomically. Call this inside
   * `PurchaseService.change`.
   */
  async cancel(id: string, { kind, purchaseId, isSample }: Place): Promise<void> {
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
    open.forEach(assertCancelable)

    await this.productVariantInventoryService.putBack(
      open.flatMap(({ items }) => items.map(({ id, quantity }) => ({ item_id: id, quantity }))),
    )
    // A hook may refuse any part, so all of them are canceled before any money moves.
    for (const { id, store_id, no_notification } of open) {
      await updateRows(this.activeManager_, '"order"', [
        { id, status: "canceled", fulfillment_status: "canceled", canceled_at: new Date() },
      ])
      await this.emit(MedusaOrderService.Events.CANCELED, { id, no_notification })
      if (isSample) continue
      await orderHooks.storeOrderCanceled.run(this, {
        id,
        store_id: store_id ?? (await this.storeService.retrieveDefault()).id,
        parent_order_id: purchaseId,
      })
    }
    await this.purchasePaymentService.release(purchaseId, open.map(idOf))
  }
}
