import {
  type Cart,
  type Fulfillment,
  type GiftCard,
  type LineItem,
  type Order,
  OrderService as MedusaOrderService,
  type Return,
} from "@medusajs/medusa"
import type { TotalsContext, UpdateOrderInput } from "@medusajs/medusa/dist/types/orders"
import { Lifetime } from "awilix"
import { type EntityManager, Raw } from "typeorm"
import { actingStoreId, currentActor } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { alsoMatching, idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import { savingRecord } from "../../../services/support/saving"
import { ADDRESS_FIELDS } from "../../../types/after-sale"
import type { CustomFieldValues } from "../../../types/custom-fields"
import type { OrderQueue } from "../../../types/queues"
import { needsParcel } from "../checkout/delivery"
import { heldQuoteOf } from "../checkout/held-carts"
import { amountsOfOrder, applyAmounts } from "../checkout/order-amounts"
import type { Place } from "../after-sale/purchases"
import { IN_QUEUE, matching, matchingShoppersNumber } from "../after-sale/queues"
import { assertAgreed } from "../quote/checks"
import { assertNotWithdrawn, countOf, type Units } from "../after-sale/returns"
import {
  applyStoredTotals,
  readStoredTotals,
  totalsOf,
  type StoredTotals,
} from "../after-sale/stored-totals"
import { refusal } from "../refusals"
import type CartService from "./cart"
import type CheckoutService from "./checkout"
import type FulfillmentService from "./fulfillment"
import type MarkethallOrderAddressService from "./markethall-order-address"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type { PartAction } from "./purchase"
import type PurchaseAmendmentService from "./purchase-amendment"
import type PurchaseCancellationService from "./purchase-cancellation"
import type { UnitOptions } from "./purchase-cancellation"
import type PurchasePaymentService from "./purchase-payment"
import type PurchaseRefundService from "./purchase-refund"

type Arguments<K extends keyof MedusaOrderService> = MedusaOrderService[K] extends (
  ...parameters: infer P
) => unknown
  ? P
  : never

type ListArguments = Arguments<"listAndCount">
type Wanted = string[] | TotalsContext | undefined

/** What can change on an order without changing what anyone pays or earns. */
const EDITABLE_FIELDS = ["email", "customer_id", ...ADDRESS_FIELDS, "metadata", "no_notification"]

/** Medusa's order actions, each made to work on a part and to reach its purchase. */
export default class OrderService extends MedusaOrderService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly checkoutService!: CheckoutService
  @Uses() protected readonly fulfillmentService!: FulfillmentService
  @Uses() protected readonly markethallOrderAddressService!: MarkethallOrderAddressService
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseAmendmentService!: PurchaseAmendmentService
  @Uses() protected readonly purchaseCancellationService!: PurchaseCancellationService
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Shoppers and super-admins list purchases. Naming a store, a number or a queue finds store orders. */
  override listAndCount(...[given, config]: ListArguments): Promise<[Order[], number]> {
    const { kind } = currentActor()
    const {
      queue,
      search,
      q: released,
      ...selector
    } = given as typeof given & { queue?: OrderQueue; search?: string }
    const q = search || released || ""
    const namesParts = ["id", "store_id", "parent_order_id"].some((key) =>
      Reflect.get(selector, key),
    )
    const wantsParts = namesParts || /^#?\d+$/.test(q.trim()) || (queue && queue !== "unpaid")
    const purchasesOnly = kind === "visitor" || (kind === "super-admin" && !wantsParts)
    const where = purchasesOnly ? { ...selector, parent_order_id: null } : scoped(selector)
    if (!q.trim() && !queue) return this.listWithTotals(where, config)

    const match = search ? matchingShoppersNumber : matching
    const [isFound, parameters] = q.trim() ? match(q) : ["true", {}]
    const isWanted = Raw(
      (id) =>
        `EXISTS (SELECT 1 FROM "order" it WHERE it.id = ${id} AND ${isFound} AND ${queue ? IN_QUEUE[queue] : "true"})`,
      parameters,
    )
    return this.listWithTotals(alsoMatching(where, "id", isWanted), config)
  }

  override async decorateTotals(order: Order, wanted?: Wanted): Promise<Order> {
    const [stored] = await readStoredTotals(this.activeManager_, [order.id])
    return this.addTotals(order, wanted, stored)
  }

  /** Whoever makes an order of a cart, it is checked, spent and settled. */
  override createFromCart(cartOrId: string | Cart): Promise<Order> {
    return this.atomicPhase_(async () => {
      const id = idOf(cartOrId)
      const held = typeof cartOrId === "string" ? undefined : heldQuoteOf(cartOrId)
      if (!held && (await this.cartService.lock(id))?.completed_at) return super.createFromCart(id)

      const quote = held ?? (await this.checkoutService.hold(id))
      const cart = held
        ? (cartOrId as Cart)
        : await this.cartService.retrieveWithTotals(id, {
            relations: ["region", "payment"],
          })
      assertAgreed(quote, cart.payment?.amount)
      // Medusa leaves cards that are alike in the order that it gets them in.
      cart.gift_cards.sort((a, b) => a.id.localeCompare(b.id))
      const order = await super.createFromCart(cart)
      await this.checkoutService.conclude(quote, order.id)
      return order
    })
  }

  /** As `retrieveWithTotals` for a store order or an unsplit order, but loads only its lines and these relations. */
  async retrieveWithStoredTotals(id: string, relations: string[]): Promise<Order> {
    const order = await this.retrieve(id, { relations: ["items", ...relations] })
    const [stored] = await readStoredTotals(this.activeManager_, [id])
    return applyStoredTotals(order, stored) ? order : this.retrieveWithTotals(id, { relations })
  }

  override capturePayment(id: string): Promise<Order> {
    return this.changing(id, ({ purchaseId }) => this.purchasePaymentService.capture(purchaseId))
  }

  override createRefund(
    ...[id, amount, reason, note, config]: Arguments<"createRefund">
  ): Promise<Order> {
    return this.changing(id, ({ purchaseId }) =>
      this.paymentProviderService.refunding(id, amount, () =>
        this.purchaseRefundService.refund(purchaseId, id, { amount, reason, note, ...config }),
      ),
    )
  }

  override cancel(id: string): Promise<Order> {
    return this.changing(id, (place) => this.purchaseCancellationService.cancel(id, place))
  }

  /** Cancels units of a store order that are not fulfilled. */
  cancelUnits(id: string, units: Units[], options?: UnitOptions): Promise<Order> {
    return this.changingPart(id, "cancel_units", (place) =>
      this.purchaseCancellationService.cancelUnits(id, place, units, options),
    )
  }

  override completeOrder(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      if (place.kind !== "purchase") return super.completeOrder(id)
      for (const part of await this.openStoreOrders(id)) {
        if (part.status === "pending") await super.completeOrder(part.id)
      }
    })
  }

  override archive(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      if (place.kind !== "purchase") return super.archive(id)
      for (const part of await this.openStoreOrders(id)) {
        if (part.status !== "archived") await super.archive(part.id)
      }
    })
  }

  override update(
    id: string,
    input: UpdateOrderInput & { custom_fields?: CustomFieldValues },
  ): Promise<Order> {
    return this.changing(id, (place) =>
      savingRecord(this, "order", input, async (update) => {
        await this.updateFields(id, place, update)
        return { id }
      }),
    )
  }

  override async addShippingMethod(...request: Arguments<"addShippingMethod">): Promise<Order> {
    await this.purchaseService.refuseIfSplit(request[0], "shipping_method")
    return this.atomicPhase_(() =>
      this.purchaseAmendmentService.amend(request[0], () => super.addShippingMethod(...request)),
    )
  }

  override createFulfillment(...request: Arguments<"createFulfillment">): Promise<Order> {
    const [id, given, config] = request
    return this.changingPart(id, "fulfil", async () => {
      const order = await this.purchaseService.loadPart(id)
      const asked = [...new Set(given.map(({ item_id }) => item_id))]
        .map((item_id) => ({ item_id, quantity: countOf(item_id, given) }))
        .filter(({ quantity }) => quantity > 0)
      if (!asked.length) throw refusal("fulfillment_empty")
      // A client that fulfils every line also names those that have been delivered without a parcel.
      const delivered = order.items.filter(
        (line) => !needsParcel(line) && line.shipped_quantity === line.quantity,
      )
      const items = asked.filter(({ item_id }) => !delivered.some(({ id }) => id === item_id))
      assertNotWithdrawn(order, items)
      if (items.length) await super.createFulfillment(id, items, config)
    })
  }

  override async cancelFulfillment(fulfillmentId: string): Promise<Order> {
    const { order_id } = await this.fulfillment(fulfillmentId)
    if (!order_id) return super.cancelFulfillment(fulfillmentId)
    return this.changingPart(order_id, "fulfil", async () => {
      const { canceled_at } = await this.fulfillment(fulfillmentId)
      if (canceled_at) throw refusal("fulfillment_already_canceled")
      await super.cancelFulfillment(fulfillmentId)
    })
  }

  override createShipment(...request: Arguments<"createShipment">): Promise<Order> {
    const [id, fulfillmentId] = request
    return this.changingPart(id, "ship", async (place) => {
      const { shipped_at } = await this.fulfillment(fulfillmentId)
      if (shipped_at) throw refusal("fulfillment_already_shipped")
      await super.createShipment(...request)
      await this.purchasePaymentService.captureForDelivery(place.purchaseId)
    })
  }

  /** A return has been paid for as it was received, and Medusa would refund it again here. */
  override registerReturnReceived(id: string, received: Return, _refund?: number): Promise<Order> {
    return this.changingPart(id, "return", () => super.registerReturnReceived(id, received, 0))
  }

  /** Medusa divides the line's subtotal by its quantity, which a price that includes tax may not allow. */
  protected override createGiftCardsFromLineItem_(
    order: Order,
    line: LineItem,
    manager: EntityManager,
  ): Promise<GiftCard>[] {
    const whole = line.subtotal ?? 0
    const subtotal = whole - (whole % line.quantity)
    return super.createGiftCardsFromLineItem_(order, { ...line, subtotal } as LineItem, manager)
  }

  private async updateFields(
    id: string,
    { kind, purchaseId }: Place,
    update: UpdateOrderInput,
  ): Promise<void> {
    const given = Object.entries(update).filter(([, value]) => value !== undefined)
    if (!given.length) return
    if (actingStoreId()) throw refusal("order_field_for_super_admins", { field: given[0][0] })
    const [fixed] = given.find(([field]) => !EDITABLE_FIELDS.includes(field)) ?? []
    if (fixed && kind !== "unsplit") throw refusal("split_order_field_fixed", { field: fixed })

    const { shipping_address, billing_address, ...others } = update
    const { email, customer_id, no_notification } = others
    const changesContact = email || customer_id || shipping_address || billing_address
    const parts = kind === "purchase" && changesContact ? await this.openStoreOrders(id) : []
    for (const part of parts) await super.update(part.id, { email, customer_id })
    if (fixed) await this.purchaseAmendmentService.amend(id, () => super.update(id, others))
    else await super.update(id, others)
    const addresses = { shipping_address, billing_address, no_notification }
    await this.markethallOrderAddressService.change(id, purchaseId, addresses)
  }

  /** Those of a purchase that are not canceled. */
  private async openStoreOrders(parent_order_id: string): Promise<Order[]> {
    const parts = await this.activeManager_.withRepository(this.orderRepository_).find({
      where: { parent_order_id },
      order: { id: "ASC" },
    })
    const open = parts.filter(({ status }) => status !== "canceled")
    if (!open.length) throw refusal("order_canceled")
    return open
  }

  private changing(id: string, work: (place: Place) => Promise<unknown>): Promise<Order> {
    return this.atomicPhase_(async () => {
      await this.purchaseService.change(id, work)
      return this.retrieve(id)
    })
  }

  private changingPart(
    id: string,
    action: PartAction,
    work: (place: Place) => Promise<unknown>,
  ): Promise<Order> {
    return this.atomicPhase_(async () => {
      await this.purchaseService.changePart(id, action, work)
      return this.retrieve(id, { relations: ["fulfillments"] })
    })
  }

  private fulfillment(id: string): Promise<Fulfillment> {
    return this.fulfillmentService.retrieve(id)
  }

  /** Medusa adds up each order by itself. Putting that off lets one statement load what is stored of all. */
  private async listWithTotals(...request: ListArguments): Promise<[Order[], number]> {
    let wanted: Wanted
    const lister = this.withTransaction(this.activeManager_)
    lister.decorateTotals = async (order, fields) => ((wanted = fields), order)
    const [orders, count] = await super.listAndCount.apply(lister, request)

    const stored = await readStoredTotals(this.activeManager_, orders.map(idOf))
    const storedOf = new Map(stored.map((each) => [each.id, each]))
    await Promise.all(orders.map((order) => this.addTotals(order, wanted, storedOf.get(order.id))))
    return [orders, count]
  }

  private async addTotals(order: Order, wanted: Wanted, stored?: StoredTotals): Promise<Order> {
    await this.addMedusasTotals(order, wanted)
    const { amounts, share, restored, codes } = stored ?? {}
    for (const discount of order.discounts ?? [])
      discount.code = codes?.[discount.id] ?? discount.code
    if (amounts) applyAmounts(order, amounts)
    else if (share) applyAmounts(order, amountsOfOrder(order, share))
    if (restored) order.gift_card_refunded_total = restored
    Object.assign(order, stored?.left_out)
    // A store order has no payment of its own.
    if (share && !order.payments?.length) {
      order.paid_total = share.paid
      order.refundable_amount = share.paid - order.refunded_total
    }
    // Medusa adds up twice an order that was asked for with fields of totals.
    if (order.children?.some(({ total }) => total === undefined))
      await this.decorateChildren(order.id, order.children)
    return order
  }

  /**
   * Given a list of fields, Medusa takes an older path, which rounds otherwise, and finds no total for
   * a sample order. Unless it is asked for the returnable items, it lowers the quantities of replacements.
   */
  private async addMedusasTotals(order: Order, wanted: Wanted): Promise<void> {
    if (!Array.isArray(wanted)) return void (await super.decorateTotals(order, wanted))
    await super.decorateTotals(order, wanted.length ? { includes: { returnable_items: true } } : {})
    order.returnable_items = undefined
  }

  /** The children come with the relations that were asked for, which need not be enough to add up. */
  private async decorateChildren(parent_order_id: string, children: Order[]): Promise<void> {
    children.sort((a, b) => a.id.localeCompare(b.id))
    const stored = await readStoredTotals(this.activeManager_, children.map(idOf))
    const storedOf = new Map(stored.map((each) => [each.id, each]))
    if (children.every((child) => applyStoredTotals(child, storedOf.get(child.id)))) return

    const [whole] = await this.listWithTotals({ parent_order_id }, { select: ["id"] })
    for (const child of children) {
      const source = whole.find(({ id }) => id === child.id)
      Object.assign(child, totalsOf(source))
      for (const line of child.items ?? []) {
        Object.assign(line, totalsOf(source?.items.find(({ id }) => id === line.id)))
      }
    }
  }
}
