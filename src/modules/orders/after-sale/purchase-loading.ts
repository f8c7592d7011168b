import type { ClaimOrder, LineItem, Order } from "@medusajs/medusa"
import { type EntityManager, In } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import type { Part, Place, Purchase } from "./purchases"

const PART_RELATIONS = { items: true, refunds: true }

/** Finds an order's role in its purchase. Throws if the acting staff do not own the order. */
export async function placeOf(manager: EntityManager, orderId: string): Promise<Place> {
  const [order] = await manager.query(
    `SELECT store_id, parent_order_id, is_sample,
       EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = "order".id) AS is_split
     FROM "order" WHERE id = $1`,
    [orderId],
  )
  const storeId = actingStoreId()
  if (!order || (storeId && order.store_id !== storeId)) throw recordNotFound("order", orderId)
  return {
    kind: order.parent_order_id ? "store order" : order.is_split ? "purchase" : "unsplit",
    purchaseId: order.parent_order_id ?? orderId,
    isSample: order.is_sample,
  }
}

export async function loadPurchase(manager: EntityManager, id: string): Promise<Purchase> {
  const [purchase] = await findRecords(manager.getRepository<Order>("Order"), {
    where: { id },
    relations: { payments: true, children: PART_RELATIONS },
  })
  if (!purchase) throw recordNotFound("order", id)
  const children = purchase.children?.sort((a, b) => (a.id < b.id ? -1 : 1)) ?? []
  const orders = children.length ? children : await findWithLines(manager, id)
  return Object.assign(purchase, { parts: await asParts(manager, orders) })
}

/**
 * Loads a store order or an unsplit order with its claims, whose replacements stand in for its
 * lines. The new lines of its swaps are added to its `items`.
 */
export async function loadPart(manager: EntityManager, id: string): Promise<Part> {
  const [order] = await asParts(manager, await findWithLines(manager, id))
  if (!order) throw recordNotFound("order", id)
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

const findWithLines = (manager: EntityManager, id: string): Promise<Order[]> =>
  findRecords(manager.getRepository<Order>("Order"), { where: { id }, relations: PART_RELATIONS })

async function asParts(manager: EntityManager, orders: Order[]): Promise<Part[]> {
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
