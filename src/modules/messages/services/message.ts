import { type Order } from "@medusajs/medusa"
import { In, MoreThan } from "typeorm"
import { actingStoreId, currentActor } from "../../../access/actor"
import { newId } from "../../../platform/database/ids"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { LIMITS } from "../../../platform/settings/limits"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { Conversation } from "../../../types/messages"
import type PurchaseService from "../../orders/services/purchase"
import { OrderMessage } from "../models/order-message"
import { refusal } from "../refusals"

const LATEST_MESSAGES_SQL = `
  FROM (SELECT DISTINCT ON (order_id) * FROM order_message WHERE $1::text IS NULL OR store_id = $1 ORDER BY order_id, created_at DESC) latest
  WHERE NOT $2 OR author = 'shopper'`

const AUTHORS = {
  visitor: "shopper",
  staff: "store",
  "super-admin": "marketplace",
  system: "marketplace",
} as const

const DAY_MS = 86_400_000

export default class MessageService extends BaseService {
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Lists the messages about an order, or about all of a purchase's store orders, oldest first. */
  async listOf(orderId: string): Promise<OrderMessage[]> {
    const order_id = In((await this.storeOrdersOf(orderId)).map(idOf))
    return this.activeManager_.find(OrderMessage, {
      where: { order_id },
      order: { created_at: "ASC" },
    })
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
   * Writes a message about an order. For a purchase, `storeOrderId` chooses one of its store
   * orders. If the same author sent the same text in the last ten seconds, that message is
   * returned.
   */
  create(orderId: string, text: string, storeOrderId?: string): Promise<OrderMessage> {
    return this.atomicPhase_(async (manager) => {
      const storeOrders = (await this.storeOrdersOf(orderId)).filter(
        ({ id }) => id === (storeOrderId ?? id),
      )
      if (!storeOrders.length) throw recordNotFound("order", storeOrderId ?? orderId)
      if (storeOrders.length > 1) throw refusal("message_needs_store_order")
      const [{ id: order_id, store_id, is_sample }] = storeOrders
      if (is_sample) throw refusal("message_on_sample_order")

      await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`messages:${order_id}`])
      const author = AUTHORS[currentActor().kind]
      const today = await manager.findBy(OrderMessage, {
        order_id,
        author,
        created_at: MoreThan(new Date(Date.now() - DAY_MS)),
      })
      const duplicate = today.find(
        (each) => each.text === text && Number(each.created_at) > Date.now() - 10_000,
      )
      if (duplicate) return duplicate
      if (today.length >= LIMITS.messagesADay)
        throw refusal("too_many_messages", { limit: LIMITS.messagesADay })

      const id = newId("msg")
      await manager.insert(OrderMessage, { id, order_id, store_id, author, text })
      await this.emit("order_message.created", { id })
      return manager.findOneByOrFail(OrderMessage, { id })
    })
  }

  private async storeOrdersOf(id: string): Promise<Order[]> {
    const { kind } = await this.purchaseService.placeOf(id)
    return this.activeManager_.findBy<Order>(
      "Order",
      kind === "purchase" ? { parent_order_id: id } : { id },
    )
  }
}
