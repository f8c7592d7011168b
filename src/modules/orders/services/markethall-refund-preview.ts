import type { Return } from "@medusajs/medusa"
import { sumOf } from "../../../platform/amounts/allocate"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { RefundPreview } from "../../../types/after-sale"
import {
  assertCaptured,
  partsOf,
  paybacksOfRefund,
  remainderOf,
  tenderFor,
  type Payback,
} from "../after-sale/paybacks"
import { hasBeenCaptured, type Part, type Place, type Purchase } from "../after-sale/purchases"
import {
  repaymentAtReceipt,
  repaymentOfClaim,
  type Repayment,
  type Units,
} from "../after-sale/returns"
import { refusal } from "../refusals"
import type PurchaseService from "./purchase"

const NOTHING: Repayment = { amount: 0, draws: [] }

function previewOf({ currency_code }: Purchase, paybacks: Payback[]): RefundPreview {
  const parts = paybacks.map((payback) => {
    const { money, card } = tenderFor(payback)
    return {
      order_id: payback.order.id,
      store_id: payback.order.store_id,
      amount: money,
      gift_card_amount: card,
    }
  })
  return {
    amount: sumOf(parts, ({ amount }) => amount),
    gift_card_amount: sumOf(parts, ({ gift_card_amount }) => gift_card_amount),
    currency_code,
    parts,
  }
}

/** Says what a refund, a return or a claim would give back, and changes nothing. */
export default class MarkethallRefundPreviewService extends BaseService {
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Without an amount, the preview is of all that is left. */
  async ofAmount(orderId: string, amount?: number): Promise<RefundPreview> {
    const { purchaseId } = await this.settledPlaceOf(orderId)
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      const left = hasBeenCaptured(purchase) ? sumOf(partsOf(purchase, orderId), remainderOf) : 0
      const isNothing = amount === undefined && !left
      return previewOf(
        purchase,
        isNothing ? [] : paybacksOfRefund(purchase, orderId, amount ?? left),
      )
    })
  }

  /** A swap's return gives nothing back, because the swap pays for it with other goods. */
  async ofReturn(id: string, units?: Units[], asked?: number): Promise<RefundPreview> {
    const announced = await this.activeManager_.findOne<Return>("Return", {
      where: { id },
      relations: { items: true, swap: true },
    })
    if (!announced) throw recordNotFound("return", id)
    if (!announced.order_id) return this.ofGoods(announced.swap.order_id, () => NOTHING)
    return this.ofGoods(announced.order_id, (order) =>
      repaymentAtReceipt(announced, order, units ?? announced.items, asked),
    )
  }

  ofClaim(orderId: string, units?: Units[]): Promise<RefundPreview> {
    return this.ofGoods(orderId, (order) => (units ? repaymentOfClaim(order, units) : NOTHING))
  }

  private async ofGoods(
    orderId: string,
    repaymentOf: (order: Part) => Repayment,
  ): Promise<RefundPreview> {
    const { kind, purchaseId } = await this.settledPlaceOf(orderId)
    if (kind === "purchase") throw refusal("action_needs_store_order", { action: "claim" })
    const order = await this.purchaseService.loadPart(orderId)
    const { amount } = repaymentOf(order)
    return this.purchaseService.withPurchase(purchaseId, async (purchase) => {
      if (amount) assertCaptured(purchase)
      return previewOf(purchase, [{ order, worth: amount }])
    })
  }

  private async settledPlaceOf(orderId: string): Promise<Place> {
    const place = await this.purchaseService.placeOf(orderId)
    await this.purchaseService.ensureSettled(place.purchaseId)
    return place
  }
}
