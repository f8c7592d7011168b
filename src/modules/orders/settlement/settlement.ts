// What goes back after a sale. Refunds, returns, claims, cancellations and disputes all end here.
import { allocate, proportion, sum, sumOf, worthOfUnits } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"

/** Units of one line that go back, and that have not done so before. */
export interface Draw {
  id: string
  count: number
  /** How many of them had never been fulfilled. */
  withdrawn: number
  /** How many of them come back as their replacements. */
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
  const count = sumOf(draws, (draw) => (draw.id === id ? draw.count : 0))
  return worthOfUnits(total, { quantity, before: units_back, count })
}

/** What the shopper paid for these units, whatever has been refunded as goodwill since. */
export const worthOfDraws = (settlements: Settlement[], draws: Draw[]): number =>
  sumOf(settlements, (each) => shareOf(each.paid, each, draws))

/** Every unit that has not gone back yet. */
export const allUnits = (settlements: Settlement[]): Draw[] =>
  settlements.filter(isLine).map(({ id, quantity, units_back, units_replaced: replaced }) => {
    const count = quantity - units_back
    return { id, count, withdrawn: count - replaced, replaced }
  })

/** Funding goes back with the units. `amount` is taken from their lines as far as they are worth it. */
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

/** Returns how much of `amount` an overpayment covers. */
function takeOverpayment(settlements: Settlement[], amount: number): number {
  const taken = Math.min(amount, overpaidLeft(settlements))
  for (const each of settlements.filter(isOverpayment)) each.paid_back += taken
  return taken
}

/**
 * An amount that is for no goods is shared by what is left of each line and method. Their funding
 * goes back in proportion, but by no more than that share: the goods stay with the shopper.
 */
function shareOut(settlements: Settlement[], amount: number): void {
  for (const [index, share] of allocate(amount, settlements.map(paidLeft)).entries()) {
    if (!share) continue
    const each = settlements[index]
    each.funded_back += Math.min(share, proportion(fundedLeft(each), share, paidLeft(each)))
    each.paid_back += share
  }
}

/**
 * Once the shopper has everything back, the marketplace funds nothing that they had paid a part of.
 * Waived shipping stands for as long as any funded goods do.
 */
function undoIfRepaid(settlements: Settlement[]): void {
  if (worthLeft(settlements)) return
  const paidFor = settlements.filter(({ paid }) => paid)
  for (const each of paidFor) each.funded_back = each.funded

  const lines = settlements.filter(isLine)
  const areBack = lines.every(({ units_back, quantity }) => units_back === quantity)
  if (areBack || (paidFor.length && !sumOf(lines, fundedLeft))) {
    for (const each of settlements) each.funded_back = each.funded
  }
}

/** From the running totals, so that rounding never piles up and the last step undoes the sale exactly. */
function follow(each: Settlement): void {
  const { paid, paid_back, funded, funded_back } = each
  const partOf = (amount: number, back: number, whole: number): number =>
    whole ? proportion(amount, back, whole) : amount
  const commission = partOf(each.commission, paid_back + funded_back, paid + funded)
  each.commission_back = Math.max(each.commission_back, commission)
  each.tax_back = Math.max(each.tax_back, partOf(each.tax_withheld, paid_back, paid))
}

/**
 * An order's settlements after `amount` has gone back to the shopper, with these units if any.
 * Commission and withheld tax follow the value that leaves each line.
 */
export function giveBack(before: Settlement[], amount: number, draws: Draw[] = []): Settlement[] {
  if (amount > worthLeft(before)) throw new RangeError(`Only ${worthLeft(before)} can go back`)
  const settlements = before.map((each) => ({ ...each }))
  const rest = amount - takeUnits(settlements, draws, amount)
  shareOut(settlements, rest - takeOverpayment(settlements, rest))
  undoIfRepaid(settlements)
  settlements.forEach(follow)
  return settlements
}

/**
 * The settlements after `amount` that was paid back has come back, as when a refund fails. Goods stay
 * returned, and so does their funding. Where it paid for goods, only the money comes back.
 */
export function undoPayback(
  before: Settlement[],
  amount: number,
  isForGoods: boolean,
): Settlement[] {
  const whole = sumOf(before, ({ paid_back }) => paid_back)
  const shares = allocate(
    amount,
    before.map(({ paid_back }) => paid_back),
  )
  return before.map((settlement, index) => {
    const each = { ...settlement, paid_back: settlement.paid_back - shares[index] }
    if (isForGoods) return each
    const { funded, quantity, units_back: count } = each
    const ofGoods = isLine(each) ? worthOfUnits(funded, { quantity, before: 0, count }) : 0
    each.funded_back -= proportion(Math.max(0, each.funded_back - ofGoods), amount, whole)
    Object.assign(each, { commission_back: 0, tax_back: 0 })
    follow(each)
    return each
  })
}
