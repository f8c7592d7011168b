import type { Cart } from "@medusajs/medusa"

const marked = new WeakSet<object>()

/** Promises that the cart's lines, methods, codes and sessions will be saved as they were loaded. */
export function withUnchangedLists(cart: Cart): Cart {
  marked.add(cart)
  return cart
}

/** What saving a cart need not compare with the database, row by row. */
export function unchangedListsOf(cart: Partial<Cart>): Partial<Cart> {
  const { items, shipping_methods, payment_sessions, gift_cards, discounts } = cart
  return marked.has(cart)
    ? { items, shipping_methods, payment_sessions, gift_cards, discounts }
    : {}
}
