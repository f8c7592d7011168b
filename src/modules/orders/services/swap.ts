import {
  PaymentStatus,
  SwapPaymentStatus,
  SwapService as MedusaSwapService,
  type EventBusService,
  type Order,
  type Swap,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { In, IsNull, Not } from "typeorm"
import { isVisitor } from "../../../access/actor"
import { Uses } from "../../../platform/uses"
import { noneSettledBefore, drawsFor, type Units } from "../after-sale/returns"
import { refusal } from "../refusals"
import { worthLeft } from "../settlement/settlement"
import type PurchaseService from "./purchase"
import type PurchaseAmendmentService from "./purchase-amendment"
import type PurchaseRefundService from "./purchase-refund"

type CreateArguments = Parameters<MedusaSwapService["create"]>

/**
 * Presents a partially refunded order as captured. Medusa swaps only on a captured order, and an
 * earlier refund must not rule out a swap.
 */
const asCaptured = (order: Order): Order =>
  order.payment_status === PaymentStatus.PARTIALLY_REFUNDED
    ? Object.assign(Object.create(order), { payment_status: PaymentStatus.CAPTURED })
    : order

export default class SwapService extends MedusaSwapService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly purchaseAmendmentService!: PurchaseAmendmentService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService

  override async create(...[order, returned, wanted, ...rest]: CreateArguments): Promise<Swap> {
    await this.purchaseService.refuseIfSplit(order.id, "swap")
    if (isVisitor() && !returned?.length) throw refusal("swap_return_items_empty")
    const id = In(wanted?.map(({ variant_id }) => variant_id) ?? [])
    if (
      await this.activeManager_.existsBy("ProductVariant", {
        id,
        product: { store_id: Not(IsNull()) },
      })
    ) {
      throw refusal("swap_has_store_products")
    }
    if (
      await this.activeManager_.existsBy("ProductVariant", { id, product: { is_giftcard: true } })
    )
      throw refusal("swap_has_gift_cards")
    return this.atomicPhase_(async () => {
      await this.purchaseService.ensureSettled(order.id)
      const swap = await super.create(asCaptured(order), returned, wanted, ...rest)
      await this.assertNotRepaid(swap.id)
      return swap
    })
  }

  override registerCartCompletion(id: string): Promise<Swap> {
    return this.amending(id, async ({ allow_backorder, confirmed_at }) => {
      if (!confirmed_at) await this.assertNotRepaid(id)
      if (allow_backorder) return super.registerCartCompletion(id)
      // The cart's completion has taken the stock, and Medusa would take it again.
      const withoutReserving = Object.assign(this.withTransaction(this.activeManager_), {
        productVariantInventoryService_: { reserveQuantity: async () => undefined },
      })
      return MedusaSwapService.prototype.registerCartCompletion.call(withoutReserving, id)
    })
  }

  /** Refunds a negative difference through the settlements, which Medusa would bypass. */
  override processDifference(id: string): Promise<Swap> {
    return this.amending(id, async (swap) => {
      const { order_id, difference_due, no_notification } = swap
      const isToRefund = difference_due < 0 && swap.confirmed_at && !swap.canceled_at
      if (!isToRefund || swap.payment_status === SwapPaymentStatus.DIFFERENCE_REFUNDED)
        return super.processDifference(id)

      const { settlements } = await this.purchaseService.loadPart(order_id)
      const amount = Math.min(-difference_due, worthLeft(settlements))
      await this.activeManager_.update("Swap", id, {
        payment_status: SwapPaymentStatus.DIFFERENCE_REFUNDED,
      })
      await this.eventBusService.emit(SwapService.Events.REFUND_PROCESSED, { id, no_notification })
      await this.purchaseRefundService.payForGoods(order_id, order_id, {
        amount,
        draws: [],
        reason: "swap",
        no_notification,
      })
      return this.retrieve(id)
    })
  }

  override cancel(id: string): Promise<Swap> {
    return this.amending(id, () => super.cancel(id))
  }

  /** Each unit can be refunded, replaced or swapped only once. */
  private async assertNotRepaid(id: string): Promise<void> {
    const { order_id, return_order } = await this.retrieve(id, {
      relations: ["return_order.items"],
    })
    const units: Units[] = return_order?.items ?? []
    const order = await this.purchaseService.loadPart(order_id)
    if (noneSettledBefore(units, drawsFor("return", units, order))) return
    throw refusal("swap_units_already_settled")
  }

  private amending(id: string, work: (swap: Swap) => Promise<Swap>): Promise<Swap> {
    return this.atomicPhase_(async () => {
      const { order_id } = await this.retrieve(id)
      return this.purchaseAmendmentService.amend(order_id, async () =>
        work(await this.retrieve(id)),
      )
    })
  }
}
