import type { Cart } from "@medusajs/medusa"
import type { Quote } from "../quote/quote"

const quotes = new WeakMap<Cart, Quote>()

/**
 * Marks a cart object as loaded with its totals after `CheckoutService.hold`, in the transaction
 * that is about to make its order. The order service then does not hold and load the cart again.
 */
export function markHeld(cart: Cart, quote: Quote): Cart {
  quotes.set(cart, quote)
  return cart
}

export const heldQuoteOf = (cart: Cart): Quote | undefined => quotes.get(cart)
