import * as Medusa from "@medusajs/medusa"
import { defaultAdminOrdersFields } from "@medusajs/medusa/dist/types/orders"

/** Medusa's routes select from fixed lists of fields and relations, which have no store in them. */
export function addStoreToAnswers(): void {
  const additions: [list: string[], ...names: string[]][] = [
    [Medusa.defaultRelationsExtended, "members"],
    [Medusa.defaultAdminUserFields, "store_id"],
    [Medusa.defaultAdminProductFields, "store_id"],
    [Medusa.defaultAdminProductRelations, "store"],
    [Medusa.defaultStoreProductsFields, "store_id"],
    [Medusa.allowedStoreProductsFields, "store_id"],
    [Medusa.defaultStoreProductsRelations, "store"],
    [Medusa.allowedStoreProductsRelations, "store"],
    [Medusa.defaultAdminDiscountsFields, "store_id"],
    [Medusa.defaultAdminPriceListFields, "store_id"],
    [Medusa.defaultAdminBatchFields, "store_id"],
    [Medusa.shippingOptionsDefaultFields, "store_id"],
    [Medusa.defaultAdminShippingProfilesFields, "store_id"],
    [defaultAdminOrdersFields, "store_id", "is_sample"],
  ]
  for (const [list, ...names] of additions) list.push(...names)
}
