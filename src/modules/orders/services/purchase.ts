import { OrderService as MedusaOrderService } from "@medusajs/medusa"
import { MoreThan } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { updateRows } from "../../../platform/database/bulk"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import {
  hasCanceledUnits,
  refundedOf,
  type Part,
  type Place,
  type Purchase,
} from "../after-sale/purchases"
import { paymentStatus, purchaseFulfillmentStatus, purchaseStatus } from "../after-sale/roll-up"
import { isShippedInFull } from "../../../selling/left-to-ship"
import { refusal } from "../refusals"
import type EarlierPurchaseService from "./earlier-purchase"
import type SettlementService from "./settlement"
import { loadPart, loadPurchase, placeOf } from "../after-sale/purchase-loading"

/** The actions that apply only to a store order, and not to its purchase. */
export type PartAction = "fulfil" | "ship" | "return" | "take_return" | "claim" | "cancel_units"

const ROLLING_UP = "a purchase follows its parts"

const ROLL_UP_LINES = `
  UPDATE line_item whole SET fulfilled_quantity = part.fulfilled_quantity,
    shipped_quantity = part.shipped_quantity, returned_quantity = part.returned_quantity,
    markethall_canceled_quantity = part.markethall_canceled_quantity
  FROM line_item part WHERE part.parent_item_id = whole.id AND whole.order_id = $1
    AND (whole.fulfilled_quantity, whole.shipped_quantity, whole.returned_quantity, whole.markethall_canceled_quantity)
      IS DISTINCT FROM (part.fulfilled_quantity, part.shipped_quantity, part.returned_quantity, part.markethall_canceled_quantity)`

/** Locks and loads a purchase, and keeps it in step with its parts. */
export default class PurchaseService extends BaseService {
  @Uses() protected readonly earlierPurchaseService!: EarlierPurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  placeOf(orderId: string): Promise<Place> {
    return placeOf(this.activeManager_, orderId)
  }

  /**
   * Runs a change of an order under its purchase's lock, and then rolls the parts' statuses up to
   * the purchase.
   */
  change<T>(orderId: string, work: (place: Place) => Promise<T>): Promise<T> {
    return this.atomicPhase_(async () => {
      const place = await this.placeOf(orderId)
      if (place.kind === "unsplit" && !place.isSample && actingStoreId()) {
        throw refusal("unsplit_order_for_super_admins")
      }
      await this.earlierPurchaseService.lockAndSettle(place.purchaseId)
      const result = await work(place)
      await asSystem(ROLLING_UP, () => this.rollUp(place))
      return result
    })
  }

  /**
   * Like `change`, but refuses a split purchase, because the action would bypass its store orders.
   */
  changePart<T>(
    orderId: string,
    action: PartAction,
    work: (place: Place) => Promise<T>,
  ): Promise<T> {
    return this.change(orderId, (place) => {
      if (place.kind !== "purchase") return work(place)
      throw refusal("action_needs_store_order", { action })
    })
  }

  /** Backfills a purchase from an earlier release. Call this before reading its settlements. */
  ensureSettled(purchaseId: string): Promise<void> {
    return this.earlierPurchaseService.ensureSettled(purchaseId)
  }

  async refuseIfSplit(
    orderId: string,
    change: "order_edit" | "shipping_method" | "swap",
  ): Promise<void> {
    const { kind, isSample } = await this.placeOf(orderId)
    if (isSample) throw refusal("change_to_sample_order", { change })
    if (kind !== "unsplit") {
      throw refusal("change_to_split_order", { change })
    }
    await this.refuseIfUnitsCanceled(orderId)
  }

  /** An edit or a swap prices an order again from its lines, which would bring canceled units back. */
  private async refuseIfUnitsCanceled(orderId: string): Promise<void> {
    const where = { order_id: orderId, canceled_quantity: MoreThan(0) }
    if (await this.activeManager_.existsBy("LineItem", where))
      throw refusal("change_after_canceled_units")
  }

  /** Loads a purchase, and runs work on it as the system. */
  withPurchase<T>(id: string, work: (purchase: Purchase) => Promise<T>): Promise<T> {
    return asSystem("the payment is the purchase's", async () => work(await this.load(id)))
  }

  /** Staff cannot see most of a purchase, so call this as the system. */
  load(id: string): Promise<Purchase> {
    return loadPurchase(this.activeManager_, id)
  }

  loadPart(id: string): Promise<Part> {
    return loadPart(this.activeManager_, id)
  }

  private async rollUp({ purchaseId, kind }: Place): Promise<void> {
    const purchase = await this.load(purchaseId)
    const changed = purchase.parts.flatMap((order) => {
      const payment_status = paymentStatus(purchase.payment_status, {
        isCanceled: order.status === "canceled",
        paid: order.share.paid,
        refunded: refundedOf(order),
      })
      return payment_status === order.payment_status ? [] : { id: order.id, payment_status }
    })
    for (const order of purchase.parts) await this.settlementService.noteInvoiced(order)
    for (const order of purchase.parts) await this.noteIfShipped(order)
    for (const order of purchase.parts) await this.allowForCanceledUnits(order)
    await updateRows(this.activeManager_, '"order"', changed)
    if (kind !== "unsplit") await this.rollUpToPurchase(purchase)
  }

  private async rollUpToPurchase(purchase: Purchase): Promise<void> {
    const { id, parts, no_notification } = purchase
    const status = purchaseStatus(parts)
    const columns = {
      id,
      status,
      fulfillment_status: purchaseFulfillmentStatus(parts),
      payment_status: paymentStatus(purchase.payment_status, {
        isCanceled: status === "canceled",
        paid: sumOf(parts, ({ share }) => share.paid),
        refunded: sumOf(parts, refundedOf),
      }),
      canceled_at: purchase.canceled_at ?? (status === "canceled" ? new Date() : null),
    }
    await this.activeManager_.query(ROLL_UP_LINES, [id])
    await updateRows(this.activeManager_, '"order"', [columns])
    if (status !== purchase.status && (status === "canceled" || status === "completed")) {
      const { CANCELED, COMPLETED } = MedusaOrderService.Events
      await this.emit(status === "canceled" ? CANCELED : COMPLETED, { id, no_notification })
    }
  }

  /** Medusa calls an order partly shipped for as long as any unit is not, even a canceled one. */
  private async allowForCanceledUnits(order: Part): Promise<void> {
    if (!order.fulfillment_status.startsWith("partially_") || !hasCanceledUnits(order)) return
    const fulfillment_status = purchaseFulfillmentStatus([order])
    await updateRows(this.activeManager_, '"order"', [{ id: order.id, fulfillment_status }])
  }

  private async noteIfShipped(order: Part): Promise<void> {
    if (order.share.shipped_at || !isShippedInFull(order)) return
    await this.activeManager_.update(OrderShare, order.id, { shipped_at: () => "now()" })
  }
}
