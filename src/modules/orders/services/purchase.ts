import { OrderService as MedusaOrderService, type ClaimOrder, type Order } from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { updateRows } from "../../../platform/database/bulk"
import { sendLater } from "../../../platform/database/transactions"
import { notAllowed, notFound } from "../../../platform/errors"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { refundedOf, type Place, type Purchase, type StoreOrder } from "../purchases"
import { paymentStatus, purchaseFulfillmentStatus, purchaseStatus } from "../roll-up"
import { isShippedInFull } from "../shipped"

const ROLLING_UP = "a purchase follows its store orders"
const WITH_PARTS = { items: true, refunds: true }

const ROLL_UP_LINES = `
  UPDATE line_item whole SET fulfilled_quantity = part.fulfilled_quantity,
    shipped_quantity = part.shipped_quantity, returned_quantity = part.returned_quantity
  FROM line_item part WHERE part.parent_item_id = whole.id AND whole.order_id = $1
    AND (whole.fulfilled_quantity, whole.shipped_quantity, whole.returned_quantity)
      IS DISTINCT FROM (part.fulfilled_quantity, part.shipped_quantity, part.returned_quantity)`

/** Keeps a purchase in step with its store orders. */
export default class PurchaseService extends BaseService {
  async placeOf(orderId: string): Promise<Place> {
    const [order] = await this.activeManager_.query(
      `SELECT store_id, parent_order_id, is_sample,
         EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = "order".id) AS is_split
       FROM "order" WHERE id = $1`,
      [orderId],
    )
    const own = actingStoreId()
    if (!order || (own && order.store_id !== own)) throw notFound("Order", orderId)
    if (order.parent_order_id) return { kind: "store order", purchaseId: order.parent_order_id }
    const kind = order.is_split ? "purchase" : order.is_sample ? "sample" : "plain"
    return { kind, purchaseId: orderId }
  }

  /** Runs a change of an order while no other can touch its purchase, and then rolls it up. */
  change<T>(orderId: string, work: (place: Place) => Promise<T>): Promise<T> {
    return this.atomicPhase_(async (manager) => {
      const place = await this.placeOf(orderId)
      if (place.kind === "plain" && actingStoreId()) {
        throw notAllowed("This order holds its own payment, so a super-admin has to handle it")
      }
      await asSystem(ROLLING_UP, () =>
        manager.query(`SELECT 1 FROM "order" WHERE id = $1 FOR NO KEY UPDATE`, [place.purchaseId]),
      )
      const result = await work(place)
      if (place.kind === "purchase" || place.kind === "store order") {
        await asSystem(ROLLING_UP, () => this.rollUp(place.purchaseId))
      }
      return result
    })
  }

  /** As `change`, for what would bypass the store orders if it were done to their purchase. */
  changePart<T>(orderId: string, action: string, work: (place: Place) => Promise<T>): Promise<T> {
    return this.change(orderId, (place) => {
      if (place.kind !== "purchase") return work(place)
      throw notAllowed(`This purchase is split between stores: ${action} its store orders instead`)
    })
  }

  async refuseIfSplit(orderId: string, what: string): Promise<void> {
    const { kind } = await this.placeOf(orderId)
    if (kind === "sample") throw notAllowed(`${what} are not possible on a sample order`)
    if (kind !== "plain") {
      throw notAllowed(`${what} are not supported on orders that are split between stores`)
    }
  }

  /** Staff cannot see most of this, so it has to be asked for as the system. */
  async load(id: string): Promise<Purchase> {
    const purchase = await this.activeManager_.findOneOrFail<Order>("Order", {
      where: { id },
      relations: { payments: true, children: WITH_PARTS },
    })
    const children = purchase.children?.sort((a, b) => (a.id < b.id ? -1 : 1)) ?? []
    return Object.assign(purchase, { children: await this.asStoreOrders(children) })
  }

  /** With its claims, whose replacements stand for its lines. */
  async loadPart(id: string): Promise<StoreOrder> {
    const [order] = await this.asStoreOrders(
      await this.activeManager_.find<Order>("Order", { where: { id }, relations: WITH_PARTS }),
    )
    if (!order) throw notFound("Order", id)
    order.claims = await this.activeManager_.find<ClaimOrder>("ClaimOrder", {
      where: { order_id: id },
      relations: { claim_items: true, additional_items: true },
    })
    return order
  }

  private async asStoreOrders(orders: Order[]): Promise<StoreOrder[]> {
    const manager = this.activeManager_
    const order_id = In(orders.map(({ id }) => id))
    const shares = await manager.findBy(OrderShare, { order_id })
    const settlements = await manager.find(Settlement, {
      where: { order_id },
      order: { id: "ASC" },
    })
    return orders.flatMap((order) => {
      const share = shares.find((each) => each.order_id === order.id)
      const own = settlements.filter((each) => each.order_id === order.id)
      return share ? [Object.assign(order, { share, settlements: own })] : []
    })
  }

  private async rollUp(id: string): Promise<void> {
    const manager = this.activeManager_
    const purchase = await this.load(id)
    const { children } = purchase
    const parts = children.flatMap((order) => {
      const payment_status = paymentStatus(purchase.payment_status, {
        isCanceled: order.status === "canceled",
        paid: order.share.paid,
        refunded: refundedOf(order),
      })
      return payment_status === order.payment_status ? [] : { id: order.id, payment_status }
    })
    const status = purchaseStatus(children)
    const whole = {
      ...{ id, status, fulfillment_status: purchaseFulfillmentStatus(children) },
      payment_status: paymentStatus(purchase.payment_status, {
        isCanceled: status === "canceled",
        paid: sumOf(children, ({ share }) => share.paid),
        refunded: sumOf(children, refundedOf),
      }),
      canceled_at: purchase.canceled_at ?? (status === "canceled" ? new Date() : null),
    }
    await sendLater(async () => {
      await manager.query(ROLL_UP_LINES, [id])
      for (const order of children) await this.noteIfShipped(order)
      await updateRows(manager, '"order"', [...parts, whole])
    })
    if (status !== purchase.status && (status === "canceled" || status === "completed")) {
      const { CANCELED, COMPLETED } = MedusaOrderService.Events
      await this.emit(status === "canceled" ? CANCELED : COMPLETED, {
        id,
        no_notification: purchase.no_notification,
      })
    }
  }

  private async noteIfShipped(order: StoreOrder): Promise<void> {
    if (order.share.shipped_at || !isShippedInFull(order)) return
    await this.activeManager_.update(OrderShare, order.id, { shipped_at: () => "now()" })
  }
}
