import type { Order } from "@medusajs/medusa"
import type { OrderShare } from "./models/order-share"

type Sums = Pick<
  Order,
  | "subtotal"
  | "discount_total"
  | "shipping_total"
  | "item_tax_total"
  | "shipping_tax_total"
  | "refunded_total"
>

/** A store order's totals that rest on its part of the purchase's payment and gift cards. */
export function totalsWithShare(
  sums: Sums,
  {
    paid,
    gift_card_total,
    gift_card_tax_total,
  }: Pick<OrderShare, "paid" | "gift_card_total" | "gift_card_tax_total">,
): Partial<Order> {
  const tax_total =
    (sums.item_tax_total ?? 0) + (sums.shipping_tax_total ?? 0) - gift_card_tax_total
  return {
    gift_card_total,
    gift_card_tax_total,
    tax_total,
    total: sums.subtotal + sums.shipping_total + tax_total - sums.discount_total - gift_card_total,
    paid_total: paid,
    refundable_amount: paid - sums.refunded_total,
  }
}
