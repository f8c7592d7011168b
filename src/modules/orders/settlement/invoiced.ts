// Computes what each line of an order is invoiced for, and what has been credited since. Invoices
// and the tax report both use these amounts.
import { allocate, proportion, sum } from "../../../platform/amounts/allocate"
import type { Settlement } from "../../../types/money"
import { moneyLeft, type Tender } from "./refunds"
import { worthLeft } from "./settlement"

interface Taxed {
  total: number
  tax: number
}

/**
 * The tax on a taxable gift card was paid when the card was sold, so it is deducted from the lines
 * that the card pays for.
 */
function lessCardTax(lines: Taxed[], cardTax: number): Taxed[] {
  const totals = lines.map(({ total }) => total)
  const taxes = lines.map(({ tax }) => tax)
  const deducted = allocate(Math.min(cardTax, sum(totals)), cardTax <= sum(taxes) ? taxes : totals)
  return lines.map(({ total, tax }, index) => ({
    total: total - deducted[index],
    tax: Math.max(0, tax - deducted[index]),
  }))
}

/** An edit can add units that are never paid for. When they are returned, their price is waived. */
const waivedOf = ({ total, paid, quantity, units_back }: Settlement): number =>
  quantity && proportion(Math.max(0, total - paid), units_back, quantity)

function less({ total, tax }: Settlement, amount: number): Taxed {
  const back = Math.min(total, amount)
  return { total: total - back, tax: total && tax - proportion(tax, back, total) }
}

/**
 * Sets the invoiced and credited amounts. The lines' credits add up to exactly what the shopper has
 * got back, in money and on gift cards. What was left out of the payment is neither invoiced nor credited.
 */
export function withInvoiced(
  settlements: Settlement[],
  tender: Tender & { gift_card_tax_total: number; is_restated?: boolean },
  isCanceled: boolean,
): Settlement[] {
  const { gift_card_total, gift_card_refunded, gift_card_tax_total } = tender
  const cardTaxLeft =
    worthLeft(settlements) - moneyLeft(tender) - (gift_card_total - gift_card_refunded)
  const sold = lessCardTax(
    settlements.map((each) => less(each, each.left_out)),
    gift_card_tax_total,
  )
  const left = lessCardTax(
    settlements.map((each) =>
      isCanceled
        ? { total: 0, tax: 0 }
        : less(each, each.paid_back + (tender.is_restated ? waivedOf(each) : 0)),
    ),
    Math.max(0, Math.min(gift_card_tax_total, cardTaxLeft)),
  )
  return settlements.map((each, index) => ({
    ...each,
    invoiced: sold[index].total,
    invoiced_tax: sold[index].tax,
    credited: sold[index].total - left[index].total,
    credited_tax: sold[index].tax - left[index].tax,
  }))
}
