// The amounts that a person is shown for a cart or an order: in the shop, in mail and in the dashboard.
import { sumOf } from "../../../platform/amounts/allocate"
import { taxOfPrice } from "../../../selling/tax"

type Amount = number | null | undefined

interface Line {
  unit_price: number
  quantity: number
  includes_tax: boolean
  tax_total?: Amount
  total?: Amount
}

interface Method {
  price: number
  waived_price?: Amount
  includes_tax: boolean
  tax_lines?: { rate?: Amount }[]
}

/** A cart, a purchase or a store order, with the totals that the API gives it. */
export interface Basket {
  items: Line[]
  shipping_methods?: Method[]
  shipping_total: Amount
  shipping_tax_total?: Amount
  gift_card_total: Amount
  gift_card_tax_total: Amount
  total: number
  status?: string
  children?: { status: string; total: number; tax_total: Amount }[]
  payments?: { amount: number; captured_at: unknown }[]
  left_out_total?: number
  left_out_tax_total?: number
  refunded_total?: number
  gift_card_refunded_total?: number
}

export interface Figure<Name extends string> {
  name: Name
  amount: number
}

type RowName =
  | "subtotal"
  | "discount"
  | "shipping"
  | "shippingDiscount"
  | "tax"
  | "giftCards"
  | "giftCardTax"
  | "canceled"

type NoteName = "taxIncluded" | "paid" | "refunded" | "refundPending" | "giftCardsRefunded"

export interface Summary {
  /** The amounts that add up to `total`. Only `subtotal` and `shipping` are listed when zero. */
  rows: Figure<RowName>[]
  /** What the shopper pays in money for everything that is not canceled. */
  total: number
  /** Facts about the total and its payment, which are not part of the sum. */
  notes: Figure<NoteName>[]
}

/** A line is shown at its listed price, as on the product's page. */
export const lineAmount = ({ unit_price, quantity }: Line): number => unit_price * quantity

/** Shipping is shown with its tax if every line is, and otherwise before tax. */
const showsShippingWithTax = ({ items }: Pick<Basket, "items">): boolean =>
  items.every(({ includes_tax }) => includes_tax)

/** What a shipping option adds to the row `shipping` of this basket's summary. */
export const optionAmount = (
  basket: Pick<Basket, "items">,
  { price_incl_tax, tax_amount }: { price_incl_tax: number; tax_amount: number },
): number => price_incl_tax - (showsShippingWithTax(basket) ? 0 : tax_amount)

const discountOn = (line: Line): number =>
  lineAmount(line) -
  (line.total ?? lineAmount(line)) +
  (line.includes_tax ? 0 : (line.tax_total ?? 0))

function waivedOn(method: Method, withTax: boolean): number {
  const { price, waived_price, includes_tax, tax_lines = [] } = method
  const shown = (listed: number): number =>
    taxOfPrice(listed, includes_tax, tax_lines)[withTax ? "total" : "subtotal"]
  return shown(price + (waived_price ?? 0)) - shown(price)
}

/** The part of the total and of the tax that belongs to canceled orders, and to units that were never paid. */
function canceledOf(basket: Basket, tax: number): { total: number; tax: number } {
  const { status, total, children = [], left_out_total = 0, left_out_tax_total = 0 } = basket
  if (status === "canceled") return { total, tax }
  const parts = children.filter((part) => part.status === "canceled")
  return {
    total: sumOf(parts, (part) => part.total) + left_out_total,
    tax: sumOf(parts, (part) => part.tax_total) + left_out_tax_total,
  }
}

/** The rows that add up to the basket's own total. */
function chargesOf(basket: Basket): Record<Exclude<RowName, "canceled">, number> {
  const { items, shipping_methods = [], total } = basket
  const withTax = showsShippingWithTax(basket)
  const subtotal = sumOf(items, lineAmount)
  const discount = sumOf(items, discountOn)
  const shipping = (basket.shipping_total ?? 0) + (withTax ? (basket.shipping_tax_total ?? 0) : 0)
  const waived = sumOf(shipping_methods, (method) => waivedOn(method, withTax))
  const giftCards = basket.gift_card_total ?? 0
  // This is the tax on top of the listed prices, less the tax that taxable gift cards cover. It is
  // taken from the total, so that an earlier release's rounding cannot break the sum.
  const rest = total - (subtotal - discount + shipping - giftCards)
  const giftCardTax = basket.gift_card_tax_total ? Math.min(0, rest) : 0
  return {
    subtotal,
    discount: -discount,
    shipping: shipping + waived,
    shippingDiscount: -waived,
    tax: rest - giftCardTax,
    giftCards: -giftCards,
    giftCardTax,
  }
}

const figuresIn = <Name extends string>(amounts: Record<Name, number>): Figure<Name>[] =>
  Object.entries<number>(amounts).map(([name, amount]) => ({ name: name as Name, amount }))

/**
 * Turns a basket's totals into the figures to show. `refundPending` is the part of its
 * `refunded_total` that has not reached the shopper yet.
 */
export function summarize(basket: Basket, refundPending = 0): Summary {
  const { items, payments = [], refunded_total = 0, gift_card_refunded_total = 0 } = basket
  const tax =
    sumOf(items, (line) => line.tax_total) +
    (basket.shipping_tax_total ?? 0) -
    (basket.gift_card_tax_total ?? 0)
  const canceled = canceledOf(basket, tax)
  const total = basket.total - canceled.total
  const paid = sumOf(payments, ({ amount, captured_at }) => (captured_at ? amount : 0))
  return {
    rows: figuresIn({ ...chargesOf(basket), canceled: -canceled.total }).filter(
      ({ name, amount }) => amount || name === "subtotal" || name === "shipping",
    ),
    total,
    notes: figuresIn({
      taxIncluded: items.some((line) => line.includes_tax) ? tax - canceled.tax : 0,
      paid: paid === total ? 0 : paid,
      refunded: refunded_total - refundPending,
      refundPending,
      giftCardsRefunded: gift_card_refunded_total,
    }).filter(({ amount }) => amount > 0),
  }
}
