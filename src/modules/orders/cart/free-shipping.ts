import type { Discount, ShippingMethod } from "@medusajs/medusa"

export const isFreeShipping = ({ rule }: Discount): boolean => rule.type === "free_shipping"

/**
 * Medusa zeroes every method for any free-shipping code. A quoted method's price is what is left of
 * it already, and so is that of any method for a store's code.
 */
export const codesThatZero = (method: ShippingMethod, codes: Discount[] = []): Discount[] =>
  method.is_quoted ? [] : codes.filter(({ store_id }) => !store_id)
