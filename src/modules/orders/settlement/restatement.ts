// An unsplit order can be edited and swapped, which changes what it holds and what was paid for it.
import { allocate, proportion, sum, sumOf } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import { countOf, type Units } from "../after-sale/returns"
import { UNTOUCHED, type Sold } from "./sale"
import { isOverpayment, overpaymentId } from "./settlement"

export interface ConfirmedSwap {
  returned: Units[]
  /** Its new lines and its shipping methods. */
  goods: Sold[]
  /** What the shopper pays on top. Below zero where they get money back. */
  difference_due: number
}

const repriced = <T extends Sold>(sold: T, total: number): T => ({
  ...sold,
  total,
  tax: sold.total && proportion(sold.tax, total, sold.total),
})

function withoutUnits(sold: Sold, count: number): Sold {
  if (!count) return sold
  const quantity = Math.max(0, sold.quantity - count)
  return { ...repriced(sold, proportion(sold.total, quantity, sold.quantity || 1)), quantity }
}

/** The new goods are worth what the returned units were, and the difference. */
export function afterSwap(before: Sold[], swap: ConfirmedSwap): Sold[] {
  const kept = before.map((each) => withoutUnits(each, countOf(each.id, swap.returned)))
  if (!swap.goods.length) return kept
  const credit = sumOf(before, ({ total }) => total) - sumOf(kept, ({ total }) => total)
  const totals = allocate(
    Math.max(0, credit + swap.difference_due),
    swap.goods.map(({ total }) => total),
  )
  return [...kept, ...swap.goods.map((each, index) => repriced(each, totals[index]))]
}

/** What has gone back on a line stays so, however little is left of that line. */
function carriedOver(sold: Sold, earlier?: Settlement): Settlement {
  if (!earlier) return { ...UNTOUCHED, ...sold }
  const { total, tax, tax_rate } =
    sold.total < earlier.paid_back ? repriced(earlier, earlier.paid_back) : sold
  return {
    ...{ ...earlier, total, tax, tax_rate },
    quantity: Math.max(sold.quantity, earlier.units_back + earlier.units_replaced),
    funded: Math.max(sold.funded, earlier.funded_back),
  }
}

const nothingOf = (id: string): Sold => ({
  id,
  ...{ quantity: 0, total: 0, tax: 0, tax_rate: 0, funded: 0, commission: 0 },
})

/** Shares a payment out, to no more than is `due`. Lines keep what they `held` before others get any. */
function cover(amount: number, held: number[], due: number[]): number[] {
  const first = allocate(Math.min(amount, sum(held)), held)
  const open = due.map((each, index) => each - first[index])
  const second = allocate(Math.min(amount - sum(first), sum(open)), open)
  return first.map((each, index) => each + second[index])
}

/**
 * The settlements of an order that now holds `sold`, and for which `worth` has been given. Each of
 * `before` has the id that its line has today. What no line accounts for is an overpayment.
 */
export function restate(
  orderId: string,
  before: Settlement[],
  sold: Sold[],
  worth: number,
): Settlement[] {
  const earlierOf = (id: string): Settlement | undefined => before.find((each) => each.id === id)
  const removed = before
    .filter((each) => !isOverpayment(each) && !sold.some(({ id }) => id === each.id))
    .filter(({ paid_back, funded_back }) => paid_back || funded_back)
  const lines = [...sold, ...removed.map(({ id }) => nothingOf(id))].map((each) =>
    carriedOver(each, earlierOf(each.id)),
  )

  const left = Math.max(0, worth - sumOf(before, ({ paid_back }) => paid_back))
  const due = lines.map(({ total, paid_back }) => total - paid_back)
  const held = lines.map(({ id, paid_back }, index) =>
    Math.min(due[index], (earlierOf(id)?.paid ?? 0) - paid_back),
  )
  const covered = cover(left, held, due)
  const id = overpaymentId(orderId)
  const overpayment = { ...UNTOUCHED, ...nothingOf(id), paid_back: earlierOf(id)?.paid_back ?? 0 }
  overpayment.paid = overpayment.paid_back + left - sum(covered)
  return [
    ...lines.map((each, index) => ({ ...each, paid: each.paid_back + covered[index] })),
    ...(overpayment.paid ? [overpayment] : []),
  ]
}
