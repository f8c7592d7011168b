import { OrderService, ReturnService as MedusaReturnService } from "@medusajs/medusa"
import type { LineItem, Order, Return } from "@medusajs/medusa"
import type { CreateReturnInput } from "@medusajs/medusa/dist/types/return"
import { Lifetime } from "awilix"
import { isVisitor } from "../access/actor"
import { invalid } from "../errors"
import { compareReturn } from "../orders/returns"
import type PurchaseService from "./purchase"
import type { Container } from "./support/container"

type ReceiveArguments = Parameters<MedusaReturnService["receive"]>

export default class ReturnService extends MedusaReturnService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override create(data: CreateReturnInput): Promise<Return> {
    return this.atomicPhase_(async () => {
      const { kind } = await this.purchases().placeOf(data.order_id)
      if (kind === "purchase" && isVisitor()) return this.createForStores(data)
      return this.purchases().changePart(data.order_id, "take returns on", () =>
        kind === "store order" ? this.createOnStoreOrder(data) : super.create(data),
      )
    })
  }

  override receive(...request: ReceiveArguments): Promise<Return> {
    return this.atomicPhase_(async (manager) => {
      const { order_id, items } = await this.retrieve(request[0], { relations: ["items.item"] })
      if (!order_id) return super.receive(...request)
      return this.purchases().changePart(order_id, "take returns on", async ({ kind }) => {
        await this.__container__.productVariantInventoryService
          .withTransaction(manager)
          .lockVariants(items.map(({ item }) => item.variant_id))
        if (kind !== "store order") return super.receive(...request)
        const received = await this.receiveOnStoreOrder(order_id, request)
        // Only `receive_now` leaves this out, and Medusa's route for it would never refund.
        const [, , refund, allowMismatch] = request
        if (allowMismatch === undefined) {
          await this.orderService_
            .withTransaction(manager)
            .registerReturnReceived(order_id, received, refund)
        }
        return received
      })
    })
  }

  /** Medusa prices the lines, and knows nothing of gift cards or earlier refunds. */
  private async createOnStoreOrder(data: CreateReturnInput): Promise<Return> {
    const manager = this.activeManager_
    const order = await this.orderService_.withTransaction(manager).retrieve(data.order_id)
    const optionId = data.shipping_method?.option_id
    if (optionId && (await this.storeOfOption(optionId)) !== order.store_id) {
      throw invalid("return_shipping.option_id must be an option of the store that gets the return")
    }
    const left = await this.__container__.purchasePaymentService
      .withTransaction(manager)
      .worthLeft(order.id)
    // A claim has made amends by itself, with a refund or a replacement.
    const asked = data.claim_order_id ? 0 : data.refund_amount
    if (asked && asked > left)
      throw invalid(`refund is over the ${left} that is left of this order`)

    const created = await super.create({ ...data, refund_amount: asked && 0 })
    const refund_amount = asked ?? Math.max(0, Math.min(created.refund_amount, left))
    await manager.update("Return", created.id, { refund_amount })
    return Object.assign(created, { refund_amount })
  }

  /** Medusa counts and refunds what was announced. Here it is what has arrived. */
  private async receiveOnStoreOrder(
    orderId: string,
    [id, items, refund, ...rest]: ReceiveArguments,
  ): Promise<Return> {
    const manager = this.activeManager_
    const announced = await this.retrieve(id, { relations: ["items"] })
    const order = await this.orderService_
      .withTransaction(manager)
      .retrieveWithTotals(orderId, { relations: ["claims.additional_items"] })
    const lines = [...order.items, ...order.claims.flatMap((claim) => claim.additional_items)]
    const { arrived, worthOfSurplus } = compareReturn(lines, announced.items, items)

    const due = announced.claim_order_id ? 0 : Math.max(0, announced.refund_amount + worthOfSurplus)
    const received = await super.receive(id, arrived, refund ?? due, ...rest)
    for (const { item_id, returned_quantity } of arrived) {
      await manager.update("LineItem", item_id, { returned_quantity })
    }
    return received
  }

  /**
   * A shopper's request on a purchase becomes one return for each store. The answer is the one that
   * has the return shipping, because Medusa's route goes on to book that.
   */
  private async createForStores({ shipping_method, ...data }: CreateReturnInput): Promise<Return> {
    const orders = await this.activeManager_.find<Order>("Order", {
      where: { parent_order_id: data.order_id },
      relations: { items: true },
    })
    const lines = orders.flatMap(({ items }) => items)
    const items = (data.items ?? []).map((item) => {
      const isIt = (line: LineItem): boolean =>
        [line.id, line.parent_item_id].includes(item.item_id)
      const line = lines.find(isIt)
      if (!line) throw invalid(`items: ${item.item_id} is not a line of this order`)
      return { orderId: line.order_id, item: { ...item, item_id: line.id } }
    })

    const shipper =
      shipping_method?.option_id && (await this.storeOfOption(shipping_method.option_id))
    const involved = orders
      .filter(({ id }) => items.some(({ orderId }) => orderId === id))
      .sort((a, b) => Number(b.store_id === shipper) - Number(a.store_id === shipper))
    if (!involved.length) throw invalid("items must not be empty")

    const returns: Return[] = []
    for (const { id } of involved) {
      const created = await this.create({
        ...data,
        order_id: id,
        items: items.filter(({ orderId }) => orderId === id).map(({ item }) => item),
        shipping_method: returns.length ? undefined : shipping_method,
      })
      returns.push(created)
      await this.__container__.eventBusService
        .withTransaction(this.activeManager_)
        .emit(OrderService.Events.RETURN_REQUESTED, { id, return_id: created.id })
    }
    return returns[0]
  }

  private async storeOfOption(id: string): Promise<string> {
    const manager = this.activeManager_
    const { store_id } = await this.shippingOptionService_.withTransaction(manager).retrieve(id)
    return (
      store_id ??
      (await this.__container__.storeService.withTransaction(manager).retrieveDefault()).id
    )
  }

  private purchases(): PurchaseService {
    return this.__container__.purchaseService.withTransaction(this.activeManager_)
  }
}
