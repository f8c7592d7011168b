import { byPrecedence, type Price } from "../../selling/prices"

/** What Medusa's pricing gives a variant when it is asked for no region or currency. */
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

/** The dashboard shows a variant's own prices, without those of price lists. */
export function showOwnPrices(variant: Priced): void {
  const prices =
    variant.prices?.sort(byPrecedence).filter(({ price_list_id }) => !price_list_id) ?? []
  for (const price of prices) Object.assign(price, { price_list: null, variant_id: variant.id })
  if (prices.length) Object.assign(variant, NO_PRICE_SELECTED, { prices })
}
