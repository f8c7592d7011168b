// Works out which units a return or a claim covers. Each unit can be refunded or replaced only
// once.
import type { ClaimOrder, LineItem, Return } from "@medusajs/medusa"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import { refusal } from "../refusals"
import { worthLeft, worthOfDraws, type Draw } from "../settlement/settlement"
import { sumOf, worthOfUnits } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"

export interface Units {
  item_id: string
  quantity: number
}

/** An order's goods as they are before the return or claim. */
export interface Goods {
  currency_code: string
  items: LineItem[]
  /** The claims, with their `claim_items` and `additional_items`. */
  claims: ClaimOrder[]
  settlements: Settlement[]
}

export const linesOf = ({ items, claims }: Goods): LineItem[] => [
  ...items,
  ...claims.flatMap((claim) => claim.additional_items),
]

export const countOf = (id: string, units: Units[]): number =>
  sumOf(units, ({ item_id, quantity }) => (item_id === id ? quantity : 0))

export function assertOwnUnits(goods: Goods, units: Units[], field: string): void {
  const foreign = units.find(({ item_id }) => !linesOf(goods).some(({ id }) => id === item_id))
  if (foreign) throw refusal("item_not_in_order", { field, item_id: foreign.item_id })
  if (!sumOf(units, ({ quantity }) => quantity)) throw refusal("quantity_required", { field })
}

/** Refuses a return of units that were canceled, which Medusa counts as the shopper's. */
export function assertNotCanceled({ items }: Goods, units: Units[]): void {
  for (const { id, title, quantity, canceled_quantity, returned_quantity } of items) {
    const left = quantity - canceled_quantity - (returned_quantity ?? 0)
    if (canceled_quantity && countOf(id, units) > left)
      throw refusal("return_of_canceled_units", { title, left, item_id: id })
  }
}

/**
 * Refuses to fulfil units that were returned before they were sent. They are back in stock, and no
 * longer the shopper's.
 */
export function assertNotWithdrawn({ items, settlements }: Goods, units: Units[]): void {
  for (const settlement of settlements.filter((each) => each.units_withdrawn)) {
    const line = items.find(({ id }) => id === settlement.id)
    const left = line ? unitsToFulfil(line, settlement) : 0
    if (countOf(settlement.id, units) <= left) continue
    throw refusal("fulfillment_over_unreturned", {
      left,
      title: line?.title,
      item_id: settlement.id,
    })
  }
}

/** How many units have been fulfilled, and neither refunded nor replaced. */
export function unitsKept(line: LineItem, settlement: Settlement): number {
  const { quantity, units_back, units_withdrawn, units_replaced } = settlement
  const sent = Math.min(quantity, (line.fulfilled_quantity ?? 0) + units_withdrawn)
  return Math.max(0, sent - units_back - units_replaced)
}

/**
 * How many of `count` returned units were never sent. A return takes the units that the shopper has
 * first.
 */
function unsentAmong(count: number, line: LineItem, settlement: Settlement): number {
  const { quantity, units_back, units_withdrawn, units_replaced } = settlement
  const withShopper =
    (line.fulfilled_quantity ?? 0) +
    units_withdrawn -
    line.canceled_quantity -
    (line.returned_quantity ?? 0)
  const unsent = quantity - units_back - units_replaced - unitsKept(line, settlement)
  return Math.max(0, Math.min(count - Math.max(0, withShopper), unsent))
}

/** The ids of the order's own lines that a replacement line stands in for. */
function originalsOf(id: string, { claims, ...goods }: Goods): string[] {
  const claim = claims.find((each) => each.additional_items.some((line) => line.id === id))
  if (!claim) return [id]
  const claimed = claim.canceled_at ? [] : claim.claim_items
  return claimed.flatMap(({ item_id }) => originalsOf(item_id, { claims, ...goods }))
}

/**
 * The draws for the given units, leaving out any unit that has already been refunded or replaced.
 */
export function drawsFor(way: "return" | "claim", units: Units[], goods: Goods): Draw[] {
  const replacements = linesOf(goods)
    .filter((line) => !goods.items.includes(line))
    .map(({ id }) => ({ left: countOf(id, units), originals: originalsOf(id, goods) }))

  return goods.settlements.flatMap((settlement) => {
    const { id, units_replaced } = settlement
    const line = goods.items.find((each) => each.id === id)
    if (!line) return []
    const named = countOf(id, units)
    const withdrawn = way === "return" ? unsentAmong(named, line, settlement) : 0
    let replaced = 0
    for (const each of replacements.filter(({ originals }) => originals.includes(id))) {
      const count = Math.min(each.left, units_replaced - replaced)
      each.left -= count
      replaced += count
    }
    const count = Math.min(named - withdrawn, unitsKept(line, settlement)) + withdrawn + replaced
    return count ? [{ id, count, withdrawn, replaced }] : []
  })
}

/** Whether none of the units has been refunded or replaced before. */
export const noneSettledBefore = (units: Units[], draws: Draw[]): boolean =>
  sumOf(draws, ({ count }) => count) === sumOf(units, ({ quantity }) => quantity)

/**
 * A store may refund more than the goods are worth, up to what is left of the order. It may not do
 * so if some of the units have already been refunded or replaced.
 */
export function assertAffordable(
  field: string,
  amount: number,
  { units, draws, order }: { units: Units[]; draws: Draw[]; order: Goods },
): void {
  const { settlements, currency_code } = order
  const left = worthLeft(settlements)
  if (amount > left) throw refusal("amount_over_remaining", { field, left, currency_code })
  const worth = worthOfDraws(settlements, draws)
  if (amount > worth && !noneSettledBefore(units, draws)) {
    throw refusal("amount_over_unrefunded_units", { field, worth, currency_code })
  }
}

/**
 * The refund that a return pays when it is received. It is the announced amount, adjusted by the
 * difference in worth between the goods received and the goods announced, and capped at what is
 * left of the order.
 */
function refundAtReceipt(
  announced: Pick<Return, "refund_amount" | "goods_worth" | "claim_order_id"> & { items: Units[] },
  asked: number | undefined,
  { units, draws, order }: { units: Units[]; draws: Draw[]; order: Goods },
): number {
  const { settlements } = order
  const left = worthLeft(settlements)
  if (asked !== undefined && asked !== announced.refund_amount) {
    assertAffordable("refund", asked, { units, draws, order })
    return asked
  }
  if (announced.claim_order_id) return 0
  if (asked !== undefined && noneSettledBefore(units, draws)) return Math.min(asked, left)

  const announcedWorth =
    announced.goods_worth ??
    sumOf(settlements, ({ id, paid, quantity }) =>
      worthOfUnits(paid, { quantity, before: 0, count: countOf(id, announced.items) }),
    )
  const due = announced.refund_amount + worthOfDraws(settlements, draws) - announcedWorth
  return Math.max(0, Math.min(due, left, asked ?? left))
}

/** The worth that a return or a claim gives back, and the units that it draws on. */
export interface Repayment {
  amount: number
  draws: Draw[]
}

/** What receiving `units` of an announced return gives back. `asked` is the amount that the store names. */
export function repaymentAtReceipt(
  announced: Return,
  order: Goods,
  units: Units[],
  asked?: number,
): Repayment {
  if (announced.status === "canceled") throw refusal("return_canceled")
  if (announced.received_at) throw refusal("return_already_received", { id: announced.id })
  assertOwnUnits(order, units, "items")
  assertNotCanceled(order, units)
  const draws = announced.claim_order_id ? [] : drawsFor("return", units, order)
  return { draws, amount: refundAtReceipt(announced, asked, { units, draws, order }) }
}

/** What a claim for a refund of `units` gives back. Refuses units that cannot be claimed. */
export function repaymentOfClaim(order: Goods, units: Units[], asked?: number): Repayment {
  assertOwnUnits(order, units, "claim_items")
  const draws = drawsFor("claim", units, order)
  if (!noneSettledBefore(units, draws)) throw refusal("claim_over_fulfilled")
  const amount =
    asked ?? Math.min(worthOfDraws(order.settlements, draws), worthLeft(order.settlements))
  assertAffordable("refund_amount", amount, { units, draws, order })
  return { draws, amount }
}

/**
 * Refuses to cancel a replacement claim whose original units have come back. They were not
 * refunded, because the replacement stood in for them.
 */
export function assertOriginalsKept({ items, settlements }: Goods, claimed: Units[]): void {
  for (const { id, units_back, units_replaced } of settlements) {
    const line = items.find((each) => each.id === id)
    const count = countOf(id, claimed)
    const gone = (line?.returned_quantity ?? 0) + (line?.canceled_quantity ?? 0)
    if (!count || gone <= units_back + units_replaced - count) continue
    throw refusal("claim_goods_returned", { title: line?.title })
  }
}
