import { publicOnes, withDefaults } from "../custom-fields/values"
import type { PriceRow } from "../../platform/amounts/prices"
import type { CustomFieldDeclarations, CustomFieldValues } from "../../types/custom-fields"
import { pricingOf, type PriceContext, type TaxRate } from "./pricing"

/** What `productSql` gives, as far as it is not passed on as it is. */
export interface ProductRow {
  id: string
  custom_fields: CustomFieldValues
  store: { id: string; custom_fields?: CustomFieldValues } | null
  profiles: { id: string }[]
  sales_channels: object[] | null
  variants: { id: string; prices: PriceRow[] }[]
  /** Those that replace the region's for this product. */
  tax_rates: TaxRate[] | null
}

/** A product as shoppers get it. `context.taxRates` are the region's. */
export function productJson(
  { tax_rates, sales_channels, store, ...product }: ProductRow,
  context: PriceContext,
  declared: CustomFieldDeclarations,
): object {
  const taxed =
    context.taxRates && tax_rates?.length ? { ...context, taxRates: tax_rates } : context
  for (const variant of product.variants)
    Object.assign(variant, pricingOf(variant.id, variant.prices, taxed))
  const ofStore = withDefaults(publicOnes(declared.store), store?.custom_fields ?? {})

  return Object.assign(product, {
    custom_fields: withDefaults(publicOnes(declared.product), product.custom_fields),
    store: store && { ...store, custom_fields: Object.keys(ofStore).length ? ofStore : undefined },
    profile_id: product.profiles.at(-1)?.id,
    sales_channels: sales_channels ?? undefined,
  })
}
