import type { PriceRow } from "../../selling/prices"
import type { CustomFieldValues } from "../../types/custom-fields"
import { customFields } from "../custom-fields/current"
import { publicOnes, withDefaults } from "../custom-fields/values"
import { type PriceContext, pricingOf, type TaxRate } from "./pricing"

/** What `productSql` gives, as far as it is not passed on as it is. */
export interface ProductRow {
  id: string
  custom_fields?: CustomFieldValues
  store?: StoreRow | null
  profiles?: { id: string }[]
  variants?: { id: string; prices?: PriceRow[] }[]
  /** Those that replace the region's for this product. */
  tax_rates?: TaxRate[] | null
}

interface StoreRow {
  id: string
  custom_fields?: CustomFieldValues
}

export function storeJson(store: StoreRow): object {
  const fields = withDefaults(publicOnes(customFields().store), store.custom_fields ?? {})
  return Object.assign(store, { custom_fields: Object.keys(fields).length ? fields : undefined })
}

/** A product as shoppers get it. `context.taxRates` are the region's. */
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
  if (product.store) storeJson(product.store)
  product.custom_fields &&= withDefaults(publicOnes(customFields().product), product.custom_fields)
  return hasProfileId
    ? Object.assign(product, { profile_id: product.profiles?.at(-1)?.id })
    : product
}
