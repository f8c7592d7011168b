import type { Cart, Fulfillment, Order, Payment, Return, EventBusService } from "@medusajs/medusa"
import type { UpdateOrderInput } from "@medusajs/medusa/dist/types/orders"
import { Lifetime } from "awilix"
import { actingStoreId } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { idOf } from "../../../platform/database/selectors"
import { forbidden, invalid, notAllowed } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import { savingRecord } from "../../../services/support/saving"
import type { CustomFieldValues } from "../../../types/custom-fields"
import { orderHooks } from "../hooks"
import { refundedOf, type Place } from "../purchases"
import { assertAgreed } from "../quote/refusals"
import { assertNotWithdrawn, countOf } from "../returns"
import { isCaptured } from "../roll-up"
import type CartService from "./cart"
import type CheckoutService from "./checkout"
import type FulfillmentService from "./fulfillment"
import type PaymentProviderService from "./payment-provider"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchasePaymentService from "./purchase-payment"
import { OrderReadingService } from "./support/order-reading"

type Arguments<K extends keyof OrderReadingService> = OrderReadingService[K] extends (
  ...parameters: infer P
) => unknown
  ? P
  : never

/** What can change on a split order without changing what anyone pays or earns. */
const CONTACT_FIELDS = ["email", "customer_id", "shipping_address", "billing_address"]
const EDITABLE_FIELDS = [...CONTACT_FIELDS, "metadata", "no_notification"]

const isSplit = ({ kind }: Place): boolean => kind === "purchase" || kind === "store order"

/** Medusa's order actions, each made to work on a store order and to reach its purchase. */
export default class OrderService extends OrderReadingService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly checkoutService!: CheckoutService
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly fulfillmentService!: FulfillmentService
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly purchasePaymentService!: PurchasePaymentService

  /** Whoever makes an order of a cart, it is checked, spent and split. */
  override createFromCart(cartOrId: string | Cart): Promise<Order> {
    return this.atomicPhase_(async () => {
      const id = idOf(cartOrId)
      if ((await this.cartService.lock(id))?.completed_at) return super.createFromCart(id)

      const quote = await this.checkoutService.hold(id)
      const cart = await this.cartService.retrieveWithTotals(id, {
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

  override capturePayment(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      if (isSplit(place)) return this.purchasePaymentService.capture(place.purchaseId)
      // A webhook that comes late must not turn a refunded order back into a captured one.
      if (!isCaptured((await this.retrieve(id)).payment_status)) await super.capturePayment(id)
    })
  }

  override createRefund(...request: Arguments<"createRefund">): Promise<Order> {
    const [id, amount, reason, note] = request
    return this.changing(id, (place) =>
      this.paymentProviderService.refunding(id, amount, () =>
        isSplit(place)
          ? this.purchasePaymentService.refund(place.purchaseId, id, { amount, reason, note })
          : super.createRefund(...request),
      ),
    )
  }

  override cancel(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      const { status, items } = await this.retrieve(id, { relations: ["items"] })
      if (status === "canceled") throw notAllowed("This order is canceled already")
      await this.productVariantInventoryService.lockVariants(
        items.map(({ variant_id }) => variant_id),
      )
      if (!isSplit(place)) return this.cancelPlain(id)

      // Every part has to agree before any money moves.
      const parts = await this.openParts(id, place)
      for (const { id, store_id } of parts) {
        await this.cancelAlone(id)
        await orderHooks.storeOrderCanceled.run(this, {
          id,
          store_id: store_id ?? "",
          parent_order_id: place.purchaseId,
        })
      }
      await this.purchasePaymentService.release(place.purchaseId, parts.map(idOf))
    })
  }

  override completeOrder(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      if (place.kind !== "purchase") return super.completeOrder(id)
      for (const { id, status } of await this.openParts(place.purchaseId, place)) {
        if (status === "pending") await super.completeOrder(id)
      }
    })
  }

  override archive(id: string): Promise<Order> {
    return this.changing(id, async (place) => {
      if (place.kind !== "purchase") return super.archive(id)
      for (const { id, status } of await this.openParts(place.purchaseId, place)) {
        if (status !== "archived") await super.archive(id)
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
    await this.purchaseService.refuseIfSplit(request[0], "New shipping methods")
    return super.addShippingMethod(...request)
  }

  override createFulfillment(...request: Arguments<"createFulfillment">): Promise<Order> {
    const [id, given, config] = request
    return this.changingPart(id, "fulfil", async ({ kind }) => {
      const items = [...new Set(given.map(({ item_id }) => item_id))]
        .map((item_id) => ({ item_id, quantity: countOf(item_id, given) }))
        .filter(({ quantity }) => quantity > 0)
      if (!items.length) throw invalid("items must have at least one unit to fulfil")
      if (kind === "store order") assertNotWithdrawn(await this.purchaseService.loadPart(id), items)
      return super.createFulfillment(id, items, config)
    })
  }

  override async cancelFulfillment(fulfillmentId: string): Promise<Order> {
    const { order_id } = await this.fulfillment(fulfillmentId)
    if (!order_id) return super.cancelFulfillment(fulfillmentId)
    return this.changingPart(order_id, "fulfil", async () => {
      const { canceled_at } = await this.fulfillment(fulfillmentId)
      if (canceled_at) throw notAllowed("This fulfillment is canceled already")
      await super.cancelFulfillment(fulfillmentId)
    })
  }

  override createShipment(...request: Arguments<"createShipment">): Promise<Order> {
    const [id, fulfillmentId] = request
    return this.changingPart(id, "ship", async (place) => {
      const { shipped_at } = await this.fulfillment(fulfillmentId)
      if (shipped_at) throw notAllowed("This fulfillment has been shipped already")
      await super.createShipment(...request)
      if (isSplit(place)) return this.purchasePaymentService.captureAtShipment(place.purchaseId)
      const held = async (): Promise<Payment | undefined> =>
        (await this.followedPayments(id)).find((each) => !each.captured_at)
      if (!(await held())) return
      await super.capturePayment(id)
      const left = await held()
      if (left)
        throw notAllowed(
          `${this.paymentProviderService.traitsOf(left).name} could not capture the payment`,
        )
    })
  }

  /** A store order's return has been paid for as it was received. Medusa refunds a plain order's here. */
  override registerReturnReceived(id: string, received: Return, custom?: number): Promise<Order> {
    return this.changingPart(id, "return", (place) =>
      super.registerReturnReceived(id, received, isSplit(place) ? 0 : custom),
    )
  }

  private async updateFields(id: string, place: Place, update: UpdateOrderInput): Promise<unknown> {
    const given = Object.entries(update).filter(([, value]) => value !== undefined)
    if (!given.length) return
    if (actingStoreId()) throw forbidden(`Only a super-admin can change an order's ${given[0][0]}`)
    if (!isSplit(place)) return super.update(id, update)

    const [fixed] = given.find(([field]) => !EDITABLE_FIELDS.includes(field)) ?? []
    if (fixed)
      throw notAllowed(`${fixed} cannot be changed on an order that is split between stores`)
    const contact = given.filter(([field]) => CONTACT_FIELDS.includes(field))
    const parts = place.kind === "purchase" && contact.length ? await this.openParts(id, place) : []
    for (const part of parts)
      await super.update(part.id, structuredClone(Object.fromEntries(contact)))
    return super.update(id, update)
  }

  /** Medusa refuses an order that has refunds, also where they have all failed and add up to nothing. */
  private cancelAlone(id: string): Promise<Order> {
    const retrieve = async (...request: Arguments<"retrieve">): Promise<Order> => {
      const order = await this.retrieve(...request)
      if (order.refunds && !refundedOf(order)) Reflect.deleteProperty(order, "refunds")
      return order
    }
    return super.cancel.call(
      Object.assign(this.withTransaction(this.activeManager_), { retrieve }),
      id,
    )
  }

  /** What has been taken already is refunded. */
  private async cancelPlain(id: string): Promise<void> {
    const taken = (await this.followedPayments(id)).filter(({ captured_at }) => captured_at)
    await this.cancelAlone(id)
    const amount = sumOf(taken, (each) => each.amount - each.amount_refunded)
    if (!amount) return
    const refund = await this.paymentProviderService.refundPayment(
      taken,
      amount,
      "other",
      "The order was canceled",
    )
    await this.eventBusService.emit(OrderService.Events.REFUND_CREATED, {
      id,
      refund_id: refund.id,
    })
  }

  /** A plain order's own payments that stand, with providers that follow it. */
  private async followedPayments(order_id: string): Promise<Payment[]> {
    const payments = await this.activeManager_.findBy<Payment>("Payment", { order_id })
    return payments.filter(
      (each) =>
        this.paymentProviderService.traitsOf(each).followsPlainOrders &&
        !each.canceled_at &&
        !each.swap_id,
    )
  }

  /** A purchase's store orders that are not canceled, or the store order itself. */
  private async openParts(id: string, { kind }: Place): Promise<Order[]> {
    const parts = await this.activeManager_.withRepository(this.orderRepository_).find({
      where: kind === "purchase" ? { parent_order_id: id } : { id },
      order: { id: "ASC" },
    })
    const open = parts.filter(({ status }) => status !== "canceled")
    if (!open.length) throw notAllowed("This order is canceled")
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
    action: string,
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
}
