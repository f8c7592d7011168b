// The arithmetic of everything that is given back after a sale: refunds, returns, claims,
// cancellations and disputes.
import { allocate, proportion, sum, sumOf, worthOfUnits } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"

/**
 * Units of one line that are being returned or refunded for the first time. A draw on a shipping method
 * has no units, and takes all of the method.
 */
export interface Draw {
  id: string
  count: number
  /** How many of the units had never been fulfilled. */
  withdrawn: number
  /** How many of the units are returned in the form of their replacements. */
  replaced: number
}

const paidLeft = ({ paid, paid_back }: Settlement): number => paid - paid_back
const fundedLeft = ({ funded, funded_back }: Settlement): number => funded - funded_back
const isLine = ({ quantity }: Settlement): boolean => quantity > 0

/** The most that the shopper can still get back. */
export const worthLeft = (settlements: Settlement[]): number => sumOf(settlements, paidLeft)

/** The id of the settlement for what the shopper has paid over the order's total, as after an edit. */
export const overpaymentId = (orderId: string): string => `${orderId}:overpaid`

export const isOverpayment = ({ id }: Settlement): boolean => id.endsWith(overpaymentId(""))

export const overpaidLeft = (settlements: Settlement[]): number =>
  worthLeft(settlements.filter(isOverpayment))

function shareOf(total: number, { id, quantity, units_back }: Settlement, draws: Draw[]): number {
  if (!quantity) return draws.some((draw) => draw.id === id) ? total : 0
  const count = sumOf(draws, (draw) => (draw.id === id ? draw.count : 0))
  return worthOfUnits(total, { quantity, before: units_back, count })
}

/** What the shopper paid for these units, whatever has been refunded as goodwill since. */
export const worthOfDraws = (settlements: Settlement[], draws: Draw[]): number =>
  sumOf(settlements, (each) => shareOf(each.paid, each, draws))

/** Draws for every unit that has not been returned or refunded yet. */
export const allUnits = (settlements: Settlement[]): Draw[] =>
  settlements.filter(isLine).map(({ id, quantity, units_back, units_replaced: replaced }) => {
    const count = quantity - units_back
    return { id, count, withdrawn: count - replaced, replaced }
  })

/**
 * Records the drawn units as given back, and reverses their funding. Takes as much of `amount` from
 * their lines as the units are worth, and returns what it took.
 */
function takeUnits(settlements: Settlement[], draws: Draw[], amount: number): number {
  const worths = settlements.map((each) =>
    Math.min(paidLeft(each), shareOf(each.paid, each, draws)),
  )
  const taken = allocate(Math.min(amount, sum(worths)), worths)
  for (const [index, each] of settlements.entries()) {
    each.paid_back += taken[index]
    each.funded_back += Math.min(fundedLeft(each), shareOf(each.funded, each, draws))
    for (const { count, withdrawn, replaced } of draws.filter(({ id }) => id === each.id)) {
      each.units_back += count
      each.units_withdrawn += withdrawn
      each.units_replaced -= replaced
    }
  }
  return sum(taken)
}

/** Takes as much of `amount` as possible from an overpayment, and returns what it took. */
function takeOverpayment(settlements: Settlement[], amount: number): number {
  const taken = Math.min(amount, overpaidLeft(settlements))
  for (const each of settlements.filter(isOverpayment)) each.paid_back += taken
  return taken
}

/**
 * Allocates a refund that is not for goods, in proportion to what is left of each line and shipping
 * method. Funding is reversed in proportion too, but by no more than the refunded share, because
 * the shopper keeps the goods.
 */
function allocateGoodwill(settlements: Settlement[], amount: number): void {
  for (const [index, share] of allocate(amount, settlements.map(paidLeft)).entries()) {
    if (!share) continue
    const each = settlements[index]
    each.funded_back += Math.min(share, proportion(fundedLeft(each), share, paidLeft(each)))
    each.paid_back += share
  }
}

/**
 * Once the shopper has been refunded in full, reverses all the funding of everything that they paid
 * a part of. The funding of waived shipping stays as long as any goods stay funded.
 */
function reverseFundingIfRepaid(settlements: Settlement[]): void {
  if (worthLeft(settlements)) return
  const paidFor = settlements.filter(({ paid }) => paid)
  for (const each of paidFor) each.funded_back = each.funded

  const lines = settlements.filter(isLine)
  const areBack = lines.every(({ units_back, quantity }) => units_back === quantity)
  if (areBack || (paidFor.length && !sumOf(lines, fundedLeft))) {
    for (const each of settlements) each.funded_back = each.funded
  }
}

/**
 * Reverses commission and withheld tax in proportion to the refunds. It works from running totals,
 * so that rounding errors never accumulate and the last refund reverses the sale exactly.
 */
function reverseCommissionAndTax(each: Settlement): void {
  const { paid, paid_back, funded, funded_back } = each
  const partOf = (amount: number, back: number, whole: number): number =>
    whole ? proportion(amount, back, whole) : amount
  const commission = partOf(each.commission, paid_back + funded_back, paid + funded)
  each.commission_back = Math.max(each.commission_back, commission)
  each.tax_back = Math.max(each.tax_back, partOf(each.tax_withheld, paid_back, paid))
}

/**
 * An order's settlements after `amount` has been refunded, for the units in `draws` if there are
 * any. Commission and withheld tax are reversed in proportion to the value that leaves each line.
 */
export function giveBack(before: Settlement[], amount: number, draws: Draw[] = []): Settlement[] {
  if (amount > worthLeft(before)) throw new RangeError(`Only ${worthLeft(before)} can go back`)
  const settlements = before.map((each) => ({ ...each }))
  const rest = amount - takeUnits(settlements, draws, amount)
  allocateGoodwill(settlements, rest - takeOverpayment(settlements, rest))
  reverseFundingIfRepaid(settlements)
  settlements.forEach(reverseCommissionAndTax)
  return settlements
}

/** Marks the money and the units that have gone back since `before` as never invoiced. */
export const withLeftOut = (before: Settlement[], after: Settlement[]): Settlement[] =>
  after.map((each, index) => ({
    ...each,
    left_out: each.left_out + each.paid_back - before[index].paid_back,
    units_left_out: each.units_left_out + each.units_back - before[index].units_back,
  }))

/**
 * The settlements after a refund of `amount` has been undone, as when it fails. Returned goods stay
 * returned, and their funding stays reversed. If the refund was for goods, only the money is
 * restored.
 */
export function undoPayback(
  before: Settlement[],
  amount: number,
  isForGoods: boolean,
): Settlement[] {
  const refunded = before.map(({ paid_back, left_out }) => paid_back - left_out)
  const whole = sum(refunded)
  const shares = allocate(amount, refunded)
  return before.map((settlement, index) => {
    const each = { ...settlement, paid_back: settlement.paid_back - shares[index] }
    if (isForGoods) return each
    const { funded, quantity, units_back: count } = each
    const ofGoods = isLine(each) ? worthOfUnits(funded, { quantity, before: 0, count }) : 0
    each.funded_back -= proportion(Math.max(0, each.funded_back - ofGoods), amount, whole)
    each.commission_back = 0
    each.tax_back = 0
    reverseCommissionAndTax(each)
    return each
  })
}
