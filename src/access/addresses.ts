/**
 * Returns an SQL condition: the row `address` is in this customer's address book, or is their
 * billing address.
 */
export const isAddressOf = (customerId: string): string => `
  (address.customer_id = ${customerId}
    OR address.id = (SELECT billing_address_id FROM customer WHERE customer.id = ${customerId}))`

/**
 * Returns an SQL condition: the row `address` belongs to no customer, order or claim, and to no
 * cart except this one.
 */
export const isFreeFor = (cartId: string): string => `
  (address.customer_id IS NULL
    AND NOT EXISTS (SELECT 1 FROM customer WHERE billing_address_id = address.id)
    AND NOT EXISTS (SELECT 1 FROM "order" WHERE shipping_address_id = address.id OR billing_address_id = address.id)
    AND NOT EXISTS (SELECT 1 FROM claim_order WHERE shipping_address_id = address.id)
    AND NOT EXISTS (SELECT 1 FROM cart WHERE cart.id IS DISTINCT FROM ${cartId}
      AND (shipping_address_id = address.id OR billing_address_id = address.id)))`
