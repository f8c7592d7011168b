import type { Order } from "@medusajs/medusa"
import { MoreThan } from "typeorm"
import { asSystem } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { OrderActions, ReturnAddress } from "../../../types/storefront-orders"
import { needsParcel } from "../checkout/delivery"
import { cancelableUnitsOf } from "../after-sale/canceled-units"
import { tokenFor } from "../after-sale/order-tokens"
import { hasCanceledUnits, refundedOf } from "../after-sale/purchases"
import { countOf, type Units } from "../after-sale/returns"
import { refusal } from "../refusals"
import type OrderService from "./order"
import type PurchaseService from "./purchase"

const TOKEN_BY_CART_MS = 86_400_000

/**
 * An order with a line that needs no parcel, such as a gift card, cannot be canceled, because that
 * line may have been used already.
 */
const isCancelable = (part: Order): boolean =>
  part.status !== "canceled" &&
  part.items.every(needsParcel) &&
  (!refundedOf(part) || hasCanceledUnits(part)) &&
  part.fulfillments.every(({ canceled_at }) => canceled_at) &&
  part.returns.every(({ status }) => status === "canceled")

/** Units that have been shipped in a parcel, and are in no return yet. */
function returnableIn({ items, returns }: Order): Units[] {
  const announced = returns.flatMap((each) => (each.status === "requested" ? each.items : []))
  return items
    .filter(needsParcel)
    .map(({ id, shipped_quantity, returned_quantity }) => ({
      item_id: id,
      quantity: (shipped_quantity ?? 0) - (returned_quantity ?? 0) - countOf(id, announced),
    }))
    .filter(({ quantity }) => quantity > 0)
}

/** The actions of a shopper who has proved that a purchase is theirs. */
export default class ShopperOrderService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseService!: PurchaseService

  async actionsOn(id: string): Promise<OrderActions> {
    await this.purchaseService.ensureSettled((await this.purchaseService.placeOf(id)).purchaseId)
    const parts = await this.partsOf(id)
    return {
      cancelable: parts.filter(isCancelable).map(idOf),
      cancelable_items: await this.cancelableUnitsIn(parts),
      returnable: parts.flatMap(returnableIn),
    }
  }

  /** Where to send the goods, for each part that has an open return and whose store has said so. */
  returnAddressesOf(id: string): Promise<ReturnAddress[]> {
    return this.activeManager_.query(
      `SELECT it.id AS order_id, markethall_return_address AS address
       FROM "order" it JOIN store ON store.id = it.store_id OR (it.store_id IS NULL AND is_default)
       WHERE $1 IN (it.id, it.parent_order_id) AND markethall_return_address <> ''
         AND EXISTS (SELECT 1 FROM "return" WHERE order_id = it.id AND status = 'requested')`,
      [id],
    )
  }

  /** Cancels units that are not fulfilled, in whichever store orders they are. */
  cancelUnits(id: string, units: Units[]): Promise<void> {
    return this.atomicPhase_(() =>
      asSystem("a shopper cancels what no store has begun to send", () =>
        this.purchaseService.change(id, async () => {
          const lines = (await this.partsOf(id)).flatMap(({ items }) => items)
          const named = units
            .map(({ item_id, quantity }) => {
              const line = lines.find((each) => [each.id, each.parent_item_id].includes(item_id))
              if (!line) throw refusal("item_not_in_order", { field: "items", item_id })
              return { order_id: String(line.order_id), item_id: line.id, quantity }
            })
            .filter(({ quantity }) => quantity)
          if (!named.length) throw refusal("quantity_required", { field: "items" })
          for (const orderId of new Set(named.map(({ order_id }) => order_id))) {
            await this.orderService.cancelUnits(
              orderId,
              named.filter(({ order_id }) => order_id === orderId),
              { isByShopper: true },
            )
          }
        }),
      ),
    )
  }

  /** Cancels one store order, or all that are open. Canceling again changes nothing. */
  cancel(id: string, storeOrderId?: string): Promise<void> {
    return this.atomicPhase_(() =>
      asSystem("a shopper cancels what no store has begun to send", () =>
        this.purchaseService.change(id, async () => {
          const parts = (await this.partsOf(id)).filter(
            (part) => part.id === (storeOrderId ?? part.id),
          )
          if (!parts.length) throw recordNotFound("order", storeOrderId ?? id)
          const open = parts.filter(({ status }) => status !== "canceled")
          if (!open.every(isCancelable)) throw refusal("order_not_cancelable")
          if (open.length) await this.orderService.cancel(storeOrderId ?? id)
        }),
      ),
    )
  }

  /**
   * Gives a purchase's token for its cart's id, on the first day only. An old cart id may have
   * leaked, and must not give more access than it did.
   */
  async tokenByCart(cart_id: string): Promise<{ order_id: string; token: string }> {
    const created_at = MoreThan(new Date(Date.now() - TOKEN_BY_CART_MS))
    const order = await this.activeManager_.findOneBy<Order>("Order", { cart_id, created_at })
    if (!order) throw refusal("cart_has_no_recent_order", { cart_id })
    return { order_id: order.id, token: tokenFor(order) }
  }

  private async cancelableUnitsIn(parts: Order[]): Promise<Units[]> {
    const units: Units[] = []
    for (const { id, items, is_sample } of parts) {
      if (is_sample || items.every((line) => line.fulfilled_quantity === line.quantity)) continue
      units.push(
        ...(await cancelableUnitsOf(this.activeManager_, await this.purchaseService.loadPart(id))),
      )
    }
    return units
  }

  /** A purchase's store orders, or else the order itself. */
  private async partsOf(id: string): Promise<Order[]> {
    const orders = await this.activeManager_.find<Order>("Order", {
      where: [{ id }, { parent_order_id: id }],
      relations: { items: true, refunds: true, fulfillments: true, returns: { items: true } },
      order: { id: "ASC" },
    })
    return orders.length > 1 ? orders.filter((order) => order.id !== id) : orders
  }
}
