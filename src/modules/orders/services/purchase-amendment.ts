import type { LineItem, Order, OrderService, ShippingMethod, Swap } from "@medusajs/medusa"
import { IsNull, Not } from "typeorm"
import { proportion, sumOf } from "../../../platform/amounts/allocate"
import { insertRows } from "../../../platform/database/bulk"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { amountsOfOrder, storeAmounts } from "../order-amounts"
import { hasBeenCaptured, paidBy } from "../purchases"
import { lineAmounts, methodAmounts } from "../quoted-amounts"
import { afterSwap, type ConfirmedSwap, restate } from "../settlement/restatement"
import { priceOf, type Sold, worthOf } from "../settlement/sale"
import type PurchaseService from "./purchase"
import type SettlementService from "./settlement"
import { currentLineIds, type LineIds } from "./support/line-ids"
import { GIFT_CARDS_RESTORED, restoreGiftCards } from "./support/restore-gift-cards"

const discountOn = ({ adjustments }: LineItem): number => sumOf(adjustments, ({ amount }) => amount)

/** Only the marketplace's codes reach an unsplit order, so the marketplace funds all that they take off. */
function soldIn({ items, shipping_methods, tax_rate }: Order): Sold[] {
  const waivedOf = ({ price, waived_price, includes_tax, tax_lines }: ShippingMethod): number =>
    methodAmounts({ price: price + (waived_price ?? 0), includes_tax }, tax_lines).subtotal -
    methodAmounts({ price, includes_tax }, tax_lines).subtotal
  return [
    ...items.map((line) => ({
      ...{ id: line.id, quantity: line.quantity, commission: 0 },
      ...priceOf(line, tax_rate),
      funded: Math.round(sumOf(line.adjustments, (cut) => (cut.discount_id ? cut.amount : 0))),
    })),
    ...shipping_methods.map((method) => ({
      ...{ id: method.id, quantity: 0, commission: 0 },
      ...priceOf(method, tax_rate),
      funded: waivedOf(method),
    })),
  ]
}

function confirmed(swap: Swap, currentId: LineIds): ConfirmedSwap {
  const sold = (
    each: LineItem | ShippingMethod,
    amounts: { total: number; tax: number },
  ): Sold => ({
    ...{ id: each.id, quantity: "quantity" in each ? each.quantity : 0, funded: 0, commission: 0 },
    ...priceOf(Object.assign(each, { total: amounts.total, tax_total: amounts.tax })),
  })
  return {
    difference_due: swap.difference_due ?? 0,
    returned: (swap.return_order?.items ?? []).map((item) => ({
      item_id: currentId(item.item_id),
      quantity: item.requested_quantity ?? item.quantity,
    })),
    goods: [
      ...swap.additional_items.map((line) =>
        sold(line, lineAmounts(line, line.tax_lines, discountOn(line))),
      ),
      ...swap.shipping_methods.map((method) =>
        sold(method, methodAmounts(method, method.tax_lines)),
      ),
    ],
  }
}

/** Keeps an unsplit order's amounts and settlements in step with its edits, swaps and further payments. */
export default class PurchaseAmendmentService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly settlementService!: SettlementService

  /** Runs work that changes what an unsplit order holds, or what has been paid for it. */
  amend<T>(id: string, work: () => Promise<T>): Promise<T> {
    return this.atomicPhase_(() =>
      this.purchaseService.change(id, async () => {
        const result = await work()
        await this.restate(id)
        return result
      }),
    )
  }

  /** The caller holds the order's lock. */
  async restate(id: string): Promise<void> {
    await this.rewrite(id)
    await this.releaseGiftCards(id)
    await this.purchaseService.withPurchase(id, async (purchase) => {
      if (hasBeenCaptured(purchase)) await this.settlementService.announce(purchase.parts[0])
    })
  }

  /** As `restate`, and tells nobody. An order that has no share and no settlements yet gets them. */
  async rewrite(order_id: string): Promise<void> {
    const manager = this.activeManager_
    const order = await this.orderService.retrieveWithTotals(order_id)
    const currentId = await currentLineIds(manager, order_id)
    const { gift_card_total, gift_card_tax_total } = order
    const share = { paid: paidBy(order.payments), gift_card_total, gift_card_tax_total }

    const before = await manager.findBy(Settlement, { order_id })
    const swaps = (await this.swapsOf(order_id)).map((swap) => confirmed(swap, currentId))
    const settlements = restate(
      order_id,
      before.map((each) => ({ ...each, id: currentId(each.id) })),
      swaps.reduce(afterSwap, soldIn(order)),
      worthOf(share),
    )

    await storeAmounts(manager, [{ order_id, ...amountsOfOrder(order, order) }])
    // The roll-up notes again whether all of it has been shipped.
    await manager.upsert(OrderShare, { ...share, order_id, is_restated: true, shipped_at: null }, [
      "order_id",
    ])
    await manager.delete(Settlement, { order_id })
    await insertRows(
      manager,
      "settlement",
      settlements.map((each) => ({ ...each, order_id })),
    )
  }

  /** Gift cards pay no more than an order is worth. What an edit leaves over goes back on them. */
  private async releaseGiftCards(order_id: string): Promise<void> {
    const manager = this.activeManager_
    const purchase = await this.purchaseService.load(order_id)
    const [part] = purchase.parts
    const { gift_card_total: spent, gift_card_tax_total: spentTax } = part.share
    if (!spent) return
    const order = await this.orderService.retrieveWithTotals(order_id)
    // A line that has been refunded and then removed is still among the settlements.
    const worth = Math.max(
      order.total + spent + spentTax,
      sumOf(part.settlements, ({ total }) => total),
    )
    if (worth >= spent + spentTax) return

    const gift_card_total = proportion(spent, worth, spent + spentTax)
    const cards = { gift_card_total, gift_card_tax_total: worth - gift_card_total }
    const amount = spent - gift_card_total
    await restoreGiftCards(manager, purchase, part, amount)
    await storeAmounts(manager, [{ order_id, ...amountsOfOrder(order, cards) }])
    await this.rewrite(order_id)
    const { no_notification } = purchase
    if (amount) await this.emit(GIFT_CARDS_RESTORED, { id: order_id, amount, no_notification })
  }

  private swapsOf(order_id: string): Promise<Swap[]> {
    return this.activeManager_.find<Swap>("Swap", {
      where: { order_id, confirmed_at: Not(IsNull()), canceled_at: IsNull() },
      relations: {
        return_order: { items: true },
        additional_items: { tax_lines: true, adjustments: true },
        shipping_methods: { tax_lines: true },
      },
      order: { confirmed_at: "ASC" },
    })
  }
}
