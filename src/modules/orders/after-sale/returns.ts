// Which units a return or a claim is for. A unit goes back once, whichever way.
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

/** An order as it is before the return or claim. */
export interface Goods {
  currency_code: string
  items: LineItem[]
  /** With their `claim_items` and `additional_items`. */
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
  const stranger = units.find(({ item_id }) => !linesOf(goods).some(({ id }) => id === item_id))
  if (stranger) throw refusal("item_not_in_order", { field, item_id: stranger.item_id })
  if (!sumOf(units, ({ quantity }) => quantity)) throw refusal("quantity_required", { field })
}

/** Units that went back before they were sent are in stock again, and no longer the shopper's. */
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

/** Units that have been fulfilled, and neither paid back nor replaced. */
export function unitsKept(line: LineItem, settlement: Settlement): number {
  const { quantity, units_back, units_withdrawn, units_replaced } = settlement
  const sent = Math.min(quantity, (line.fulfilled_quantity ?? 0) + units_withdrawn)
  return Math.max(0, sent - units_back - units_replaced)
}

/** A return is of the units that the shopper has. Only what is past those was never sent. */
function unsentAmong(count: number, line: LineItem, settlement: Settlement): number {
  const { quantity, units_back, units_withdrawn, units_replaced } = settlement
  const withShopper =
    (line.fulfilled_quantity ?? 0) + units_withdrawn - (line.returned_quantity ?? 0)
  const unsent = quantity - units_back - units_replaced - unitsKept(line, settlement)
  return Math.max(0, Math.min(count - Math.max(0, withShopper), unsent))
}

/** The order's own lines that a replacement stands for. */
function originalsOf(id: string, { claims, ...goods }: Goods): string[] {
  const claim = claims.find((each) => each.additional_items.some((line) => line.id === id))
  if (!claim) return [id]
  const claimed = claim.canceled_at ? [] : claim.claim_items
  return claimed.flatMap(({ item_id }) => originalsOf(item_id, { claims, ...goods }))
}

/** Those of the units that have not gone back before. */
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

export const areAllFresh = (units: Units[], draws: Draw[]): boolean =>
  sumOf(draws, ({ count }) => count) === sumOf(units, ({ quantity }) => quantity)

/** A store may give back more than the goods are worth, but nothing for goods that are paid back. */
export function assertAffordable(
  field: string,
  amount: number,
  { units, draws, order }: { units: Units[]; draws: Draw[]; order: Goods },
): void {
  const { settlements, currency_code } = order
  const left = worthLeft(settlements)
  if (amount > left) throw refusal("amount_over_remaining", { field, left, currency_code })
  const worth = worthOfDraws(settlements, draws)
  if (amount > worth && !areAllFresh(units, draws)) {
    throw refusal("amount_over_unrefunded_units", { field, worth, currency_code })
  }
}

/**
 * What a return pays when it arrives: what was announced, moved by as much as the goods that have
 * come are worth more or less than those that were announced, and no more than is left.
 */
export function refundAtReceipt(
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
  if (asked !== undefined && areAllFresh(units, draws)) return Math.min(asked, left)

  const worthThen =
    announced.goods_worth ??
    sumOf(settlements, ({ id, paid, quantity }) =>
      worthOfUnits(paid, { quantity, before: 0, count: countOf(id, announced.items) }),
    )
  const due = announced.refund_amount + worthOfDraws(settlements, draws) - worthThen
  return Math.max(0, Math.min(due, left, asked ?? left))
}

/** Units that came back for nothing, because a replacement stood for them, must keep that claim. */
export function assertOriginalsKept({ items, settlements }: Goods, claimed: Units[]): void {
  for (const { id, units_back, units_replaced } of settlements) {
    const line = items.find((each) => each.id === id)
    const count = countOf(id, claimed)
    if (!count || (line?.returned_quantity ?? 0) <= units_back + units_replaced - count) continue
    throw refusal("claim_goods_returned", { title: line?.title })
  }
}
