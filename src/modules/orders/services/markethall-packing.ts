import type { Order } from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { calendarIn } from "../../../platform/language/calendar"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { MAX_PACKING_SLIPS, type ShippingState } from "../../../types/after-sale"
import type { PackingSlip } from "../after-sale/packing-slip"
import { IN_QUEUE } from "../after-sale/queues"
import { lastParcelOf, linesToSend, shippingStateOf, type ParcelLine } from "../after-sale/to-send"

const RELATIONS = { store: true, shipping_methods: true }

function byAddress(lines: ParcelLine[]): ParcelLine[][] {
  const keyOf = ({ address }: ParcelLine): string => JSON.stringify(address)
  return [...new Set(lines.map(keyOf))].map((key) => lines.filter((line) => keyOf(line) === key))
}

/** Says what orders have left to send. A split purchase stands for its store orders. */
export default class MarkethallPackingService extends BaseService {
  @Uses() protected readonly storeService!: StoreService

  /** The slips of the orders, in the given order. An order has a slip for each address that it sends to. */
  async slipsOf(ids: string[]): Promise<PackingSlip[]> {
    const partsById = await this.partsOf(ids)
    const unknown = ids.find((id) => !partsById.has(id))
    if (unknown) throw recordNotFound("order", unknown)
    const orders = [...new Set([...partsById.values()].flat())]
    const toSend = await linesToSend(this.activeManager_, orders.map(idOf))
    const slips: PackingSlip[] = []
    for (const order of orders) {
      const {
        name: seller,
        locale: sellerLocale,
        time_zone,
      } = order.store ?? (await this.storeService.retrieveDefault())
      const placedOn = calendarIn(time_zone).dayOf(order.created_at)
      const parcels = byAddress(toSend.filter(({ order_id }) => order_id === order.id))
      const isShipped = !parcels.length
      if (isShipped) parcels.push(...byAddress(await lastParcelOf(this.activeManager_, order.id)))
      if (!parcels.length) parcels.push([])
      slips.push(
        ...parcels.map((lines) => ({ order, seller, sellerLocale, placedOn, lines, isShipped })),
      )
    }
    return slips
  }

  /** The slips of the oldest orders in the queue `to_ship`. */
  async slipsToShip(): Promise<PackingSlip[]> {
    const orders: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM "order" it WHERE ($1::text IS NULL OR store_id = $1) AND ${IN_QUEUE.to_ship}
       ORDER BY created_at, id LIMIT ${MAX_PACKING_SLIPS}`,
      [actingStoreId() ?? null],
    )
    return this.slipsOf(orders.map(idOf))
  }

  /** The shipping states by order id. Orders that the caller cannot see are left out. */
  async statesOf(ids: string[]): Promise<Record<string, ShippingState>> {
    const partsById = await this.partsOf(ids)
    const toSend = await linesToSend(this.activeManager_, [...partsById.values()].flat().map(idOf))
    const stateOf = (parts: Order[]): ShippingState =>
      shippingStateOf(toSend.filter(({ order_id }) => parts.some(({ id }) => id === order_id)))
    return Object.fromEntries([...partsById].map(([id, parts]) => [id, stateOf(parts)]))
  }

  /** For each order that the caller can see, its store orders, or else the order itself. */
  private async partsOf(ids: string[]): Promise<Map<string, Order[]>> {
    const find = (where: object): Promise<Order[]> =>
      findRecords(this.activeManager_.getRepository<Order>("Order"), {
        where: scoped(where),
        relations: RELATIONS,
        order: { id: "ASC" },
      })
    const named = await find({ id: In(ids) })
    const purchases = named.filter(({ store_id }) => !store_id).map(idOf)
    const children = purchases.length ? await find({ parent_order_id: In(purchases) }) : []
    const byId = new Map([...named, ...children].map((order) => [order.id, order]))
    return new Map(
      ids.flatMap((id) => {
        const order = byId.get(id)
        const parts = children.filter(({ parent_order_id }) => parent_order_id === id)
        return order ? [[id, parts.length ? parts : [order]]] : []
      }),
    )
  }
}
