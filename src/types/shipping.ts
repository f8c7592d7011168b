/**
 * The fields that a shipping option has in addition to Medusa's `amount`, which is the price for
 * the first item.
 */
export interface ShippingTerms {
  /**
   * The codes of the countries that the option ships to. Null means every country in the option's
   * region.
   */
  countries: string[] | null
  further_item_amount: number | null
  /** Shipping is free once the subtotal of the store's goods reaches this amount. */
  free_above: number | null
}
