import { percentOf } from "../../../platform/amounts/allocate"

export interface Card {
  id: string
  balance: number
  /** A taxable card also covers this much tax on what it pays for, in percent. */
  tax_rate: number | null
  ends_at: string | Date | null
}

export interface CardUse {
  id: string
  amount: number
  tax: number
}

export interface Payable {
  /** After discounts. */
  net: number
  tax: number
}

const endOf = ({ ends_at }: Card): number =>
  ends_at ? new Date(ends_at).getTime() : Number.MAX_SAFE_INTEGER

/**
 * Spends the cards in Medusa's order: those that end first, then the smallest. Taxable cards come
 * off before tax, and others after. No card covers more tax than is left to pay.
 */
export function spendCards(cards: Card[], { net, tax }: Payable, areTaxable: boolean): CardUse[] {
  let left = areTaxable ? net : net + tax
  const uses = cards
    .toSorted((a, b) => endOf(a) - endOf(b) || a.balance - b.balance || a.id.localeCompare(b.id))
    .map((card) => {
      const amount = Math.max(0, Math.min(card.balance, left))
      left -= amount
      return { card, amount }
    })
  let taxLeft = areTaxable ? tax : Math.min(tax, left)
  return uses.map(({ card, amount }) => {
    const covered = Math.max(0, Math.min(taxLeft, percentOf(amount, card.tax_rate ?? 0)))
    taxLeft -= covered
    return { id: card.id, amount, tax: covered }
  })
}
