import { byPrecedence, type Price } from "../../selling/prices"

/** The fields that Medusa's pricing sets on a variant when no region or currency is given. */
const NO_PRICE_SELECTED = {
  original_price: null,
  calculated_price: null,
  original_price_includes_tax: null,
  calculated_price_includes_tax: null,
  original_price_incl_tax: null,
  calculated_price_incl_tax: null,
  original_tax: null,
  calculated_tax: null,
  tax_rates: null,
}

interface Priced {
  id: string
  prices?: Pick<Price, "id" | "region_id" | "price_list_id">[]
}

/**
 * Leaves a variant with only its own prices, because the dashboard does not show the prices in
 * price lists.
 */
export function showOwnPrices(variant: Priced): void {
  const prices =
    variant.prices?.sort(byPrecedence).filter(({ price_list_id }) => !price_list_id) ?? []
  for (const price of prices) Object.assign(price, { price_list: null, variant_id: variant.id })
  if (prices.length) Object.assign(variant, NO_PRICE_SELECTED, { prices })
}
