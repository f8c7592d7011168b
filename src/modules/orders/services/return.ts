import {
  ReturnService as MedusaReturnService,
  OrderService,
  ReturnStatus,
  type EventBusService,
  type LineItem,
  type Order,
  type Return,
  type ShippingMethod,
} from "@medusajs/medusa"
import type { CreateReturnInput } from "@medusajs/medusa/dist/types/return"
import { Lifetime } from "awilix"
import { actingStoreId, isVisitor } from "../../../access/actor"
import type { RouteIntent } from "../../../access/routes/policy"
import { Uses } from "../../../platform/uses"
import type ShippingOptionService from "../../../services/shipping-option"
import type StoreService from "../../../services/store"
import { methodAmounts } from "../cart/quoted-amounts"
import {
  assertAffordable,
  assertNotCanceled,
  assertOwnUnits,
  countOf,
  drawsFor,
  linesOf,
  repaymentAtReceipt,
  type Units,
} from "../after-sale/returns"
import { refusal } from "../refusals"
import { worthLeft, worthOfDraws } from "../settlement/settlement"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchaseService from "./purchase"
import type PurchaseRefundService from "./purchase-refund"

type ReceiveArguments = [
  id: string,
  units: Units[],
  refund?: number,
  allowsMismatch?: boolean,
  /** With `restock: false`, the goods do not go back in stock. */
  context?: { locationId?: string; restock?: boolean },
]

export default class ReturnService extends MedusaReturnService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly intent!: RouteIntent | null
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly shippingOptionService!: ShippingOptionService
  @Uses() protected readonly storeService!: StoreService

  override create(data: CreateReturnInput): Promise<Return> {
    return this.atomicPhase_(async () => {
      const { kind } = await this.purchaseService.placeOf(data.order_id)
      if (kind === "purchase" && isVisitor()) return this.createForStores(data)
      const created = await this.purchaseService.changePart(
        data.order_id,
        "take_return",
        async () => {
          if (isVisitor()) await this.assertNotInOpenReturn(data)
          // A swap pays for its return with other goods.
          return data.swap_id ? super.create(data) : this.createForRefund(data)
        },
      )
      // A shopper's request is always mailed, because somebody else may have made it in their name.
      const no_notification = !isVisitor() && Boolean(data.no_notification || data.claim_order_id)
      await this.eventBusService.emit("return.created", {
        id: created.id,
        no_notification,
        is_by_store: Boolean(actingStoreId()),
      })
      return created
    })
  }

  override receive(...request: ReceiveArguments): Promise<Return> {
    return this.atomicPhase_(async () => {
      const { order_id } = await this.retrieve(request[0])
      if (!order_id) return this.receiveAndRestock(request)
      return this.purchaseService.changePart(order_id, "take_return", ({ purchaseId }) =>
        this.receiveAndRefund(order_id, purchaseId, request),
      )
    })
  }

  /** Takes the purchase's lock, so that a return cannot be canceled while it is being received. */
  override cancel(id: string): Promise<Return> {
    return this.atomicPhase_(async () => {
      const { order_id, status } = await this.retrieve(id)
      const canceled = await (order_id
        ? this.purchaseService.change(order_id, () => super.cancel(id))
        : super.cancel(id))
      if (status !== "canceled")
        await this.eventBusService.emit("return.canceled", {
          id,
          no_notification: canceled.no_notification,
        })
      return canceled
    })
  }

  /**
   * Refuses units that are in an open return already. Medusa counts only the units that have been
   * received, and each request would be mailed to the store.
   */
  private async assertNotInOpenReturn({ order_id, items = [] }: CreateReturnInput): Promise<void> {
    const open = await this.activeManager_.find<Return>("Return", {
      where: { order_id, status: ReturnStatus.REQUESTED },
      relations: { items: { item: true } },
    })
    const announced = open.flatMap((each) => each.items)
    for (const { item } of announced) {
      const left = item.quantity - (item.returned_quantity ?? 0) - countOf(item.id, announced)
      if (countOf(item.id, items) > Math.max(0, left))
        throw refusal("return_already_open", {
          title: item.title,
          left: Math.max(0, left),
          item_id: item.id,
        })
    }
  }

  private async createForRefund(data: CreateReturnInput): Promise<Return> {
    const order = await this.purchaseService.loadPart(data.order_id)
    const optionId = data.shipping_method?.option_id
    const isOtherStoresOption =
      optionId && order.parent_order_id && (await this.storeOfOption(optionId)) !== order.store_id
    if (isOtherStoresOption) {
      throw refusal("return_shipping_of_other_store")
    }
    const units = data.items ?? []
    assertOwnUnits(order, units, "items")
    assertNotCanceled(order, units)
    // A claim's return refunds nothing, because the claim itself refunds or replaces the goods.
    const asked = data.claim_order_id ? 0 : data.refund_amount
    const draws = data.claim_order_id ? [] : drawsFor("return", units, order)
    if (asked) assertAffordable("refund", asked, { units, draws, order })

    const created = await super.create({ ...data, refund_amount: 0 })
    const goods_worth = worthOfDraws(order.settlements, draws)
    const due = goods_worth - (await this.returnShippingTotalOf(created))
    const refund_amount = asked ?? Math.max(0, Math.min(due, worthLeft(order.settlements)))
    await this.activeManager_.update("Return", created.id, { refund_amount, goods_worth })
    return Object.assign(created, { refund_amount, goods_worth })
  }

  /**
   * Medusa counts and refunds the units that were announced. This uses the units that have arrived,
   * at their current worth.
   */
  private async receiveAndRefund(
    orderId: string,
    purchaseId: string,
    [id, units, asked, , context]: ReceiveArguments,
  ): Promise<Return> {
    const manager = this.activeManager_
    const announced = await this.retrieve(id, { relations: ["items"] })
    const order = await this.purchaseService.loadPart(orderId)
    const { amount, draws } = repaymentAtReceipt(announced, order, units, asked)

    const lines = linesOf(order).filter((line) => countOf(line.id, [...announced.items, ...units]))
    const arrived = lines.map((line) => ({ item_id: line.id, quantity: countOf(line.id, units) }))
    const received = await this.receiveAndRestock([id, arrived, amount, true, context])
    for (const { id, returned_quantity: before } of lines) {
      await manager.update("LineItem", id, {
        returned_quantity: (before ?? 0) + countOf(id, units),
      })
    }
    // With `receive_now`, Medusa's route that requests a return does not register the receipt on
    // the order.
    if (this.intent === "request a return") {
      await this.orderService.registerReturnReceived(orderId, received)
    }
    await this.purchaseRefundService.payForGoods(purchaseId, orderId, {
      amount,
      draws,
      reason: "return",
    })
    return received
  }

  /**
   * Receives a return with Medusa's restocking turned off, and restocks here instead. Medusa would
   * restock the order's own lines even if they took no stock, and would never restock a
   * replacement.
   */
  private async receiveAndRestock(request: ReceiveArguments): Promise<Return> {
    const manager = this.activeManager_
    const withoutRestocking = Object.assign(this.withTransaction(manager), {
      productVariantInventoryService_: { withTransaction: () => ({ adjustInventory: () => {} }) },
    })
    const received = await MedusaReturnService.prototype.receive.apply(withoutRestocking, request)
    const [id, units, , , context] = request
    const is_restock_skipped = context?.restock === false
    if (is_restock_skipped) await manager.update("Return", id, { is_restock_skipped })
    else await this.productVariantInventoryService.putBack(units)
    return Object.assign(received, { is_restock_skipped })
  }

  /** What the shopper pays for the return's shipping. */
  private async returnShippingTotalOf({ id }: Return): Promise<number> {
    const method = await this.activeManager_.findOne<ShippingMethod>("ShippingMethod", {
      where: { return_id: id },
      relations: { tax_lines: true },
    })
    return method ? methodAmounts(method, method.tax_lines).total : 0
  }

  /**
   * Splits a shopper's request on a purchase into one return for each store. The result is the
   * return that has the return shipping, because Medusa's route goes on to fulfil that.
   */
  private async createForStores({ shipping_method, ...data }: CreateReturnInput): Promise<Return> {
    const orders = await this.activeManager_.find<Order>("Order", {
      where: { parent_order_id: data.order_id },
      relations: { items: true },
    })
    const lines = orders.flatMap(({ items }) => items)
    const items = (data.items ?? []).map((item) => {
      const isRequestedLine = (line: LineItem): boolean =>
        [line.id, line.parent_item_id].includes(item.item_id)
      const line = lines.find(isRequestedLine)
      if (!line) throw refusal("item_not_in_order", { field: "items", item_id: item.item_id })
      return { orderId: line.order_id, item: { ...item, item_id: line.id } }
    })

    const shipper =
      shipping_method?.option_id && (await this.storeOfOption(shipping_method.option_id))
    const involved = orders
      .filter(({ id }) => items.some(({ orderId }) => orderId === id))
      .sort((a, b) => Number(b.store_id === shipper) - Number(a.store_id === shipper))
    if (!involved.length) throw refusal("return_items_empty")

    const returns: Return[] = []
    for (const { id } of involved) {
      const created = await this.create({
        ...data,
        order_id: id,
        items: items.filter(({ orderId }) => orderId === id).map(({ item }) => item),
        shipping_method: returns.length ? undefined : shipping_method,
      })
      returns.push(created)
      await this.eventBusService.emit(OrderService.Events.RETURN_REQUESTED, {
        id,
        return_id: created.id,
      })
    }
    return returns[0]
  }

  private async storeOfOption(id: string): Promise<string> {
    const { store_id } = await this.shippingOptionService.retrieve(id)
    return store_id ?? (await this.storeService.retrieveDefault()).id
  }
}
