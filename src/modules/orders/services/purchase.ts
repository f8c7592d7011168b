import {
  OrderService as MedusaOrderService,
  type ClaimOrder,
  type LineItem,
  type Order,
} from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { updateRows } from "../../../platform/database/bulk"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { idOf } from "../../../platform/database/selectors"
import { notAllowed, notFound } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { refundedOf, type Part, type Place, type Purchase } from "../purchases"
import { paymentStatus, purchaseFulfillmentStatus, purchaseStatus } from "../roll-up"
import { isShippedInFull } from "../../../selling/left-to-ship"
import type SettlementService from "./settlement"

const ROLLING_UP = "a purchase follows its parts"
const WITH_PARTS = { items: true, refunds: true }

const HAS_AMOUNTS = `
  SELECT EXISTS (SELECT 1 FROM markethall_order_amounts WHERE order_id = $1) AS has_amounts
  FROM "order" WHERE id = $1`

const ROLL_UP_LINES = `
  UPDATE line_item whole SET fulfilled_quantity = part.fulfilled_quantity,
    shipped_quantity = part.shipped_quantity, returned_quantity = part.returned_quantity
  FROM line_item part WHERE part.parent_item_id = whole.id AND whole.order_id = $1
    AND (whole.fulfilled_quantity, whole.shipped_quantity, whole.returned_quantity)
      IS DISTINCT FROM (part.fulfilled_quantity, part.shipped_quantity, part.returned_quantity)`

/** Locks and loads a purchase, and keeps it in step with its parts. */
export default class PurchaseService extends BaseService {
  @Uses() protected readonly earlierPurchaseService!: { settle(id: string): Promise<void> }
  @Uses() protected readonly settlementService!: SettlementService

  async placeOf(orderId: string): Promise<Place> {
    const [order] = await this.activeManager_.query(
      `SELECT store_id, parent_order_id, is_sample,
         EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = "order".id) AS is_split
       FROM "order" WHERE id = $1`,
      [orderId],
    )
    const own = actingStoreId()
    if (!order || (own && order.store_id !== own)) throw notFound("Order", orderId)
    return {
      kind: order.parent_order_id ? "store order" : order.is_split ? "purchase" : "unsplit",
      purchaseId: order.parent_order_id ?? orderId,
      isSample: order.is_sample,
    }
  }

  /** Runs a change of an order while no other can touch its purchase, and then rolls it up. */
  change<T>(orderId: string, work: (place: Place) => Promise<T>): Promise<T> {
    return this.atomicPhase_(async () => {
      const place = await this.placeOf(orderId)
      if (place.kind === "unsplit" && !place.isSample && actingStoreId()) {
        throw notAllowed("This order holds its own payment, so a super-admin has to handle it")
      }
      await this.lock(place.purchaseId)
      const result = await work(place)
      await asSystem(ROLLING_UP, () => this.rollUp(place))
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

  /** For a reader of settlements: gives a purchase from an earlier release what it still lacks of them. */
  ensureSettled(purchaseId: string): Promise<void> {
    return asSystem(ROLLING_UP, async () => {
      const [{ has_amounts }] = await this.activeManager_.query(HAS_AMOUNTS, [purchaseId])
      if (!has_amounts) await this.atomicPhase_(() => this.lock(purchaseId))
    })
  }

  async refuseIfSplit(orderId: string, what: string): Promise<void> {
    const { kind, isSample } = await this.placeOf(orderId)
    if (isSample) throw notAllowed(`${what} are not possible on a sample order`)
    if (kind !== "unsplit") {
      throw notAllowed(`${what} are not supported on orders that are split between stores`)
    }
  }

  /** Loads a purchase, and runs work on it as the system. */
  withPurchase<T>(id: string, work: (purchase: Purchase) => Promise<T>): Promise<T> {
    return asSystem("the payment is the purchase's", async () => work(await this.load(id)))
  }

  /** Staff cannot see most of this, so it has to be asked for as the system. */
  async load(id: string): Promise<Purchase> {
    const [purchase] = await findRecords(this.activeManager_.getRepository<Order>("Order"), {
      where: { id },
      relations: { payments: true, children: WITH_PARTS },
    })
    if (!purchase) throw notFound("Order", id)
    const children = purchase.children?.sort((a, b) => (a.id < b.id ? -1 : 1)) ?? []
    const parts = await this.asParts(children.length ? children : await this.findWithLines(id))
    return Object.assign(purchase, { parts })
  }

  /** With its claims, whose replacements stand for its lines. A swap's new lines count as its own. */
  async loadPart(id: string): Promise<Part> {
    const manager = this.activeManager_
    const [order] = await this.asParts(await this.findWithLines(id))
    if (!order) throw notFound("Order", id)
    order.claims = await manager.find<ClaimOrder>("ClaimOrder", {
      where: { order_id: id },
      relations: { claim_items: true, additional_items: true },
    })
    if (order.share.is_restated) {
      const settled = await manager.findBy<LineItem>("LineItem", {
        id: In(order.settlements.map(idOf)),
      })
      order.items.push(...settled.filter(({ swap_id }) => swap_id))
    }
    return order
  }

  /** From here on, the purchase has its stored amounts and its settlements, however old it is. */
  private lock(purchaseId: string): Promise<void> {
    return asSystem(ROLLING_UP, async () => {
      const [{ has_amounts }] = await this.activeManager_.query(
        `${HAS_AMOUNTS} FOR NO KEY UPDATE`,
        [purchaseId],
      )
      if (!has_amounts) await this.earlierPurchaseService.settle(purchaseId)
    })
  }

  private findWithLines(id: string): Promise<Order[]> {
    const orders = this.activeManager_.getRepository<Order>("Order")
    return findRecords(orders, { where: { id }, relations: WITH_PARTS })
  }

  private async asParts(orders: Order[]): Promise<Part[]> {
    const manager = this.activeManager_
    const order_id = In(orders.map(idOf))
    const shares = await findRecords(manager.getRepository(OrderShare), { where: { order_id } })
    const settlements = await findRecords(manager.getRepository(Settlement), {
      where: { order_id },
      order: { id: "ASC" },
    })
    return orders.flatMap((order) => {
      const share = shares.find((each) => each.order_id === order.id)
      const own = settlements.filter((each) => each.order_id === order.id)
      return share ? [Object.assign(order, { share, settlements: own })] : []
    })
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
    await updateRows(this.activeManager_, '"order"', changed)
    if (kind !== "unsplit") await this.followStoreOrders(purchase)
  }

  private async followStoreOrders(purchase: Purchase): Promise<void> {
    const { id, parts, no_notification } = purchase
    const status = purchaseStatus(parts)
    const columns = {
      ...{ id, status, fulfillment_status: purchaseFulfillmentStatus(parts) },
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

  private async noteIfShipped(order: Part): Promise<void> {
    if (order.share.shipped_at || !isShippedInFull(order)) return
    await this.activeManager_.update(OrderShare, order.id, { shipped_at: () => "now()" })
  }
}
