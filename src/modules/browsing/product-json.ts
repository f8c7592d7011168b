import { hidePlaceholdersOfProduct } from "../../api/support/placeholders"
import type { PriceRow } from "../../selling/prices"
import type { CustomFieldValues } from "../../types/custom-fields"
import { customFields } from "../custom-fields/current"
import { publicValues } from "../custom-fields/values"
import { type PriceContext, pricingOf, type TaxRate } from "./pricing"

/**
 * The fields of a `productSql` row that `productJson` reads. Other fields pass through unchanged.
 */
export interface ProductRow {
  id: string
  custom_fields?: CustomFieldValues
  store?: StoreRow | null
  profiles?: { id: string }[]
  variants?: { id: string; prices?: PriceRow[] }[]
  /** The tax rates that override the region's rate for this product. */
  tax_rates?: TaxRate[] | null
}

interface StoreRow {
  id: string
  custom_fields?: CustomFieldValues
}

export function storeJson(store: StoreRow): object {
  const values = publicValues(customFields().store, store.custom_fields ?? {})
  const hasFields = Object.keys(values.custom_fields).length > 0
  return Object.assign(store, hasFields ? values : { custom_fields: undefined })
}

/** Turns a row into the product that shoppers get. `context.taxRates` are the region's rates. */
export function productJson(
  { tax_rates, ...product }: ProductRow,
  context: PriceContext,
  hasProfileId: boolean,
): object {
  const taxed =
    context.taxRates && tax_rates?.length ? { ...context, taxRates: tax_rates } : context
  for (const variant of product.variants ?? []) {
    if (variant.prices) Object.assign(variant, pricingOf(variant.id, variant.prices, taxed))
  }
  hidePlaceholdersOfProduct(product)
  if (product.store) storeJson(product.store)
  if (product.custom_fields)
    Object.assign(product, publicValues(customFields().product, product.custom_fields))
  return hasProfileId
    ? Object.assign(product, { profile_id: product.profiles?.at(-1)?.id })
    : product
}
