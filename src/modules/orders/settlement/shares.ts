import { allocate, sum } from "../../../platform/amounts/allocate"

export interface Payable {
  /** Lines and shipping, after discounts and before tax. */
  net: number
  tax: number
}

export interface Whole {
  paid: number
  gift_card_total: number
  gift_card_tax_total: number
  /** Whether gift cards come off before tax, and so lower it. */
  giftCardsTaxable: boolean
}

export type Share = Omit<Whole, "giftCardsTaxable">

/** Allocates the purchase's payment and gift cards among its parts. */
export function shareOut(whole: Whole, parts: Payable[]): Share[] {
  const taxes = parts.map(({ tax }) => tax)
  const payable = parts.map(({ net, tax }) => (whole.giftCardsTaxable ? net : net + tax))
  const cards = allocate(whole.gift_card_total, payable)
  const cardTaxes = allocate(whole.gift_card_tax_total, sum(taxes) ? taxes : payable)
  const totals = parts.map(({ net, tax }, i) => Math.max(0, net + tax - cards[i] - cardTaxes[i]))

  // Medusa rounds a gift card's tax differently in a cart and in an order, so the payment can
  // differ from the totals by one minor unit. Refunds are based on the payment.
  return allocate(whole.paid, totals).map((paid, i) => ({
    paid,
    gift_card_total: cards[i],
    gift_card_tax_total: cardTaxes[i],
  }))
}
