/** What a shipping option has beside Medusa's `amount`, which is for the first item. */
export interface ShippingTerms {
  /** The codes of the countries that it ships to. Null for all of its region's. */
  countries: string[] | null
  further_item_amount: number | null
  /** It is free from this subtotal of its store's goods on. */
  free_above: number | null
}
