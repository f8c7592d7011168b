import type { LineItem, Order, ShippingMethod, Swap } from "@medusajs/medusa"
import { type EntityManager, IsNull, Not } from "typeorm"
import { sumOf } from "../../../platform/amounts/allocate"
import { insertRows } from "../../../platform/database/bulk"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import { amountsOfOrder, storeAmounts } from "../checkout/order-amounts"
import { paidBy } from "./purchases"
import { lineAmounts, methodAmounts } from "../cart/quoted-amounts"
import { afterSwap, type ConfirmedSwap, restate } from "../settlement/restatement"
import { priceOf, type Sold, worthOf } from "../settlement/sale"
import { currentLineIds, type LineIds } from "./line-ids"

const discountOn = ({ adjustments }: LineItem): number => sumOf(adjustments, ({ amount }) => amount)

/**
 * An order's lines and shipping methods as they were sold. Only the marketplace's codes apply to an
 * unsplit order, so the marketplace funds every discount.
 */
function soldIn({ items, shipping_methods, tax_rate }: Order): Sold[] {
  const waivedOf = ({ price, waived_price, includes_tax, tax_lines }: ShippingMethod): number =>
    methodAmounts({ price: price + (waived_price ?? 0), includes_tax }, tax_lines).subtotal -
    methodAmounts({ price, includes_tax }, tax_lines).subtotal
  return [
    ...items.map((line) => ({
      id: line.id,
      quantity: line.quantity,
      commission: 0,
      ...priceOf(line, tax_rate),
      funded: Math.round(
        sumOf(line.adjustments, (adjustment) => (adjustment.discount_id ? adjustment.amount : 0)),
      ),
    })),
    ...shipping_methods.map((method) => ({
      id: method.id,
      quantity: 0,
      commission: 0,
      ...priceOf(method, tax_rate),
      funded: waivedOf(method),
    })),
  ]
}

function toConfirmedSwap(swap: Swap, currentId: LineIds): ConfirmedSwap {
  const sold = (
    each: LineItem | ShippingMethod,
    amounts: { total: number; tax: number },
  ): Sold => ({
    id: each.id,
    quantity: "quantity" in each ? each.quantity : 0,
    funded: 0,
    commission: 0,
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

function swapsOf(manager: EntityManager, order_id: string): Promise<Swap[]> {
  return manager.find<Swap>("Swap", {
    where: { order_id, confirmed_at: Not(IsNull()), canceled_at: IsNull() },
    relations: {
      return_order: { items: true },
      additional_items: { tax_lines: true, adjustments: true },
      shipping_methods: { tax_lines: true },
    },
    order: { confirmed_at: "ASC" },
  })
}

/**
 * Rewrites an unsplit order's amounts, share and settlements from the order with its totals, and
 * creates them if they are missing. The caller must hold the order's lock.
 */
export async function rewriteSettlements(manager: EntityManager, order: Order): Promise<void> {
  const order_id = order.id
  const currentId = await currentLineIds(manager, order_id)
  const { gift_card_total, gift_card_tax_total } = order
  const share = { paid: paidBy(order.payments), gift_card_total, gift_card_tax_total }

  const before = await manager.findBy(Settlement, { order_id })
  const swaps = (await swapsOf(manager, order_id)).map((swap) => toConfirmedSwap(swap, currentId))
  const settlements = restate(
    order_id,
    before.map((each) => ({ ...each, id: currentId(each.id) })),
    swaps.reduce(afterSwap, soldIn(order)),
    worthOf(share),
  )

  await storeAmounts(manager, [{ order_id, ...amountsOfOrder(order, order) }])
  // `shipped_at` is cleared. The roll-up sets it again if everything has been shipped.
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
