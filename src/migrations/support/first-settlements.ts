// Settlements for store orders from before there were any. A released migration calls this, so it
// keeps its own arithmetic, which is Medusa's by the unit, and must never change.

export interface OldLine {
  id: string
  /** 0 for a shipping method. */
  quantity: number
  unit_price: number
  includes_tax: boolean
  rates: number[]
  discount: number
  /** What the marketplace's code took off. */
  funding: number
  commission: number
  units_back: number
  units_withdrawn: number
  units_replaced: number
}

export interface OldOrder {
  id: string
  is_canceled: boolean
  paid: number
  refunded: number
  gift_card_total: number
  gift_card_tax_total: number
  gift_card_refunded: number
  marketplace_discount: number
  commission: number
  tax_withheld: number
  lines: OldLine[]
}

const sum = (amounts: number[]): number => amounts.reduce((a, b) => a + b, 0)

const part = (amount: number, some: number, whole: number): number =>
  whole && Number((2n * BigInt(amount) * BigInt(some) + BigInt(whole)) / (2n * BigInt(whole)))

/** In proportion, and adding up exactly. With no weight at all, the first takes everything. */
function share(amount: number, weights: number[]): number[] {
  if (!sum(weights)) return weights.map((_, index) => (index ? 0 : amount))
  let [left, weightLeft] = [amount, sum(weights)]
  return weights.map((weight) => {
    const taken = part(left, weight, weightLeft)
    left -= taken
    weightLeft -= weight
    return taken
  })
}

/** Shares by what each wants, and anything past that by the room that is left. */
function fill(amount: number, wanted: number[], room: number[]): number[] {
  const first = share(Math.min(amount, sum(wanted)), wanted)
  const rest = share(
    amount - sum(first),
    room.map((most, index) => most - first[index]),
  )
  return first.map((taken, index) => taken + rest[index])
}

function amountsOf(line: OldLine): { total: number; tax: number } {
  const { unit_price, includes_tax, rates, discount } = line
  const quantity = line.quantity || 1
  const rate = sum(rates) / 100
  const taxOn = (net: number): number => sum(rates.map((each) => Math.round(net * (each / 100))))
  const inUnit = includes_tax ? Math.round((rate * unit_price) / (1 + rate)) : 0
  if (!line.quantity && includes_tax) return { total: unit_price, tax: inUnit }
  const net = (unit_price - inUnit) * quantity
  const tax = Math.max(0, taxOn(net - discount))
  const subtotal = includes_tax ? unit_price * quantity - taxOn(net) : net
  return { total: Math.max(0, subtotal - discount + tax), tax }
}

/** The rows add up to the order's terms, and to what its ledger entries have taken back. */
export function firstSettlements(order: OldOrder): Record<string, string | number>[] {
  const { lines, gift_card_total: cards } = order
  const withTax = (card: number): number => part(card, cards + order.gift_card_tax_total, cards)
  const worth = order.paid + withTax(cards)
  const worthBack = order.is_canceled ? worth : order.refunded + withTax(order.gift_card_refunded)
  const undone = (amount: number): number =>
    order.is_canceled ? amount : part(amount, worthBack, worth)
  const column = (name: "funding" | "commission"): number[] => lines.map((line) => line[name])

  const amounts = lines.map(amountsOf)
  const paid = share(
    worth,
    amounts.map(({ total }) => total),
  )
  const funded = share(order.marketplace_discount, column("funding"))
  const commission = share(order.commission, column("commission"))
  const withheld = share(
    order.tax_withheld,
    amounts.map(({ tax }) => tax),
  )

  const takenFrom = (terms: number[], total: number): number[] =>
    fill(
      total,
      lines.map(({ units_back, quantity }, index) => part(terms[index], units_back, quantity)),
      terms,
    )
  const paidBack = takenFrom(paid, worthBack)
  const fundedBack = takenFrom(funded, undone(order.marketplace_discount))
  const commissionBack = takenFrom(commission, undone(order.commission))
  const taxBack = takenFrom(withheld, undone(order.tax_withheld))

  return lines.map(({ id, quantity, units_back, units_withdrawn, units_replaced }, index) => ({
    ...{ id, order_id: order.id, quantity, units_withdrawn },
    units_back: order.is_canceled ? quantity : units_back,
    units_replaced: order.is_canceled ? 0 : Math.min(units_replaced, quantity - units_back),
    paid: paid[index],
    funded: funded[index],
    commission: commission[index],
    tax_withheld: withheld[index],
    paid_back: paidBack[index],
    funded_back: fundedBack[index],
    commission_back: commissionBack[index],
    tax_back: taxBack[index],
  }))
}
