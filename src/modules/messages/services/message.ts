import { type Order } from "@medusajs/medusa"
import { In, MoreThan } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { newId } from "../../../platform/database/ids"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { LIMITS } from "../../../platform/settings/limits"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { Conversation, PublicMessage } from "../../../types/messages"
import type PurchaseService from "../../orders/services/purchase"
import { currentAuthor } from "../author"
import { OrderMessage } from "../models/order-message"
import { refusal } from "../refusals"
import type MarkethallOrderPhotoService from "./markethall-order-photo"

const LATEST_MESSAGES_SQL = `
  FROM (SELECT DISTINCT ON (order_id) * FROM order_message WHERE $1::text IS NULL OR store_id = $1 ORDER BY order_id, created_at DESC) latest
  WHERE NOT $2 OR author = 'shopper'`

const DAY_MS = 86_400_000

type Message = OrderMessage & Pick<PublicMessage, "photos">

export interface NewMessage {
  text: string
  /** The keys of photos that were uploaded for the order. */
  photos?: string[]
  /** For a purchase, chooses one of its store orders. */
  store_order_id?: string | null
}

export default class MessageService extends BaseService {
  @Uses() protected readonly markethallOrderPhotoService!: MarkethallOrderPhotoService
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Lists the messages about an order, or about all of a purchase's store orders, oldest first. */
  async listOf(orderId: string): Promise<Message[]> {
    const order_id = In((await this.storeOrdersOf(orderId)).map(idOf))
    return this.markethallOrderPhotoService.addTo(
      await this.activeManager_.find(OrderMessage, {
        where: { order_id },
        order: { created_at: "ASC" },
      }),
    )
  }

  async listConversations({
    unanswered,
    limit,
    offset,
  }: {
    unanswered?: string
    limit: number
    offset: number
  }): Promise<[Conversation[], number]> {
    const filters = [actingStoreId(), unanswered === "true"]
    const [{ count }] = await this.activeManager_.query(
      `SELECT count(*)::int ${LATEST_MESSAGES_SQL}`,
      filters,
    )
    const rows = await this.activeManager_.query(
      `SELECT *, (SELECT display_id FROM "order" WHERE id = order_id),
        (SELECT purchase_display_id FROM "order" WHERE id = order_id)
       ${LATEST_MESSAGES_SQL} ORDER BY created_at DESC LIMIT $3 OFFSET $4`,
      [...filters, limit, offset],
    )
    return [rows, count]
  }

  /**
   * Writes a message about an order, and has it mailed. If the same author sent the same text without
   * photos in the last ten seconds, that message is returned.
   */
  create(
    orderId: string,
    text: string,
    storeOrderId?: string,
    photos: string[] = [],
  ): Promise<Message> {
    return this.atomicPhase_(async () => {
      const input = { text, photos, store_order_id: storeOrderId }
      const { message, isNew } = await this.record(orderId, input)
      if (isNew) await this.emit("order_message.created", { id: message.id })
      return (await this.markethallOrderPhotoService.addTo([message]))[0]
    })
  }

  /** Adds a message to the conversation without an event. Call this in a transaction. */
  async record(
    orderId: string,
    { text, photos = [], store_order_id }: NewMessage,
  ): Promise<{ message: OrderMessage; isNew: boolean }> {
    const manager = this.activeManager_
    const { id: order_id, store_id } = await this.storeOrderOf(orderId, store_order_id)
    await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`messages:${order_id}`])
    const author = currentAuthor()
    const today = await manager.findBy(OrderMessage, {
      order_id,
      author,
      created_at: MoreThan(new Date(Date.now() - DAY_MS)),
    })
    const duplicate = today.find(
      (each) => each.text === text && Number(each.created_at) > Date.now() - 10_000,
    )
    if (duplicate && !photos.length) return { message: duplicate, isNew: false }
    if (today.length >= LIMITS.messagesADay)
      throw refusal("too_many_messages", { limit: LIMITS.messagesADay })

    const id = newId("msg")
    await manager.insert(OrderMessage, { id, order_id, store_id, author, text })
    const message = await manager.findOneByOrFail(OrderMessage, { id })
    await this.markethallOrderPhotoService.attach(message, orderId, photos)
    return { message, isNew: true }
  }

  /** The one store order that a request is about. A purchase with several needs `storeOrderId`. */
  async storeOrderOf(orderId: string, storeOrderId?: string | null): Promise<Order> {
    const storeOrders = (await this.storeOrdersOf(orderId)).filter(
      ({ id }) => id === (storeOrderId ?? id),
    )
    if (!storeOrders.length) throw recordNotFound("order", storeOrderId ?? orderId)
    if (storeOrders.length > 1) throw refusal("message_needs_store_order")
    if (storeOrders[0].is_sample) throw refusal("message_on_sample_order")
    return storeOrders[0]
  }

  /** A purchase's store orders, or else the order itself. */
  async storeOrdersOf(id: string): Promise<Order[]> {
    const { kind } = await this.purchaseService.placeOf(id)
    return this.activeManager_.findBy<Order>(
      "Order",
      kind === "purchase" ? { parent_order_id: id } : { id },
    )
  }
}
