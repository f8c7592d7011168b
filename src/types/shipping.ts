/** The price of a parcel that is too heavy for the band before, and weighs at most `max_weight`. */
export interface WeightBand {
  /** In grams. Null, in the last band only, means no limit. */
  max_weight: number | null
  amount: number
}

export const MAX_WEIGHT_BANDS = 30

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
  /** The bands, lightest first. An option with bands has the first band's price as its `amount`. */
  weight_bands: WeightBand[] | null
}
