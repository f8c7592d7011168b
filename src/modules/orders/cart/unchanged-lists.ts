import type { Cart } from "@medusajs/medusa"

/** What Medusa loads a cart with to update it, and the changes that leave its lists alone. */
export const FOR_UPDATE = [
  ...[
    "items.variant.product.profiles",
    "shipping_methods.shipping_option",
    "payment_sessions",
    "gift_cards",
  ],
  ...["shipping_address", "billing_address", "customer", "region.countries", "discounts.rule"],
]
const PLAIN_CHANGES = ["email", "shipping_address", "billing_address", "context", "metadata"]

export const leavesListsAlone = (changes: object): boolean =>
  Object.entries(changes).every(
    ([name, value]) => value === undefined || PLAIN_CHANGES.includes(name),
  )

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
