// Restates the settlements of an unsplit order after an edit or a swap has changed its goods or its
// payments.
import { allocate, proportion, sum, sumOf } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import { countOf, type Units } from "../after-sale/returns"
import { ZERO_AMOUNTS, type Sold } from "./sale"
import { isOverpayment, overpaymentId } from "./settlement"

export interface ConfirmedSwap {
  returned: Units[]
  /** The swap's new lines and its shipping methods. */
  goods: Sold[]
  /** What the shopper pays in addition. It is negative if they get money back. */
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

/**
 * An order's goods after a swap. The new goods are worth as much as the returned units, plus the
 * difference due.
 */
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

/**
 * Carries a line's earlier refunds over to its new settlement, however little is left of the line.
 */
function carriedOver(sold: Sold, earlier?: Settlement): Settlement {
  if (!earlier) return { ...ZERO_AMOUNTS, ...sold }
  const { total, tax, tax_rate } =
    sold.total < earlier.paid_back ? repriced(earlier, earlier.paid_back) : sold
  return {
    ...earlier,
    total,
    tax,
    tax_rate,
    quantity: Math.max(sold.quantity, earlier.units_back + earlier.units_replaced),
    funded: Math.max(sold.funded, earlier.funded_back),
  }
}

const emptyLine = (id: string): Sold => ({
  id,
  quantity: 0,
  total: 0,
  tax: 0,
  tax_rate: 0,
  funded: 0,
  commission: 0,
})

/**
 * Allocates a payment among lines, giving none more than it is `due`. Each line first gets back
 * what it `held` before.
 */
function allocatePayment(amount: number, held: number[], due: number[]): number[] {
  const first = allocate(Math.min(amount, sum(held)), held)
  const open = due.map((each, index) => each - first[index])
  const second = allocate(Math.min(amount - sum(first), sum(open)), open)
  return first.map((each, index) => each + second[index])
}

/**
 * The new settlements of an order whose goods are now `sold`, and for which the shopper has given
 * `worth`. The settlements in `before` must have their lines' current ids. Any amount that no line
 * accounts for becomes an overpayment.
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
  const lines = [...sold, ...removed.map(({ id }) => emptyLine(id))].map((each) =>
    carriedOver(each, earlierOf(each.id)),
  )

  const left = Math.max(0, worth - sumOf(before, ({ paid_back }) => paid_back))
  const due = lines.map(({ total, paid_back }) => total - paid_back)
  const held = lines.map(({ id, paid_back }, index) =>
    Math.min(due[index], (earlierOf(id)?.paid ?? 0) - paid_back),
  )
  const covered = allocatePayment(left, held, due)
  const id = overpaymentId(orderId)
  const overpayment = {
    ...ZERO_AMOUNTS,
    ...emptyLine(id),
    paid_back: earlierOf(id)?.paid_back ?? 0,
  }
  overpayment.paid = overpayment.paid_back + left - sum(covered)
  return [
    ...lines.map((each, index) => ({ ...each, paid: each.paid_back + covered[index] })),
    ...(overpayment.paid ? [overpayment] : []),
  ]
}
