import { createRequire } from "node:module"
import * as Medusa from "@medusajs/medusa"
import {
  defaultAdminOrdersFields,
  defaultAdminOrdersRelations,
} from "@medusajs/medusa/dist/types/orders"

const PRODUCT_FIELDS = ["store_id", "custom_fields", "rating", "review_count"]

const PARTS = [
  "children",
  "children.store",
  "children.items",
  "children.shipping_methods",
  "children.fulfillments",
  "children.fulfillments.tracking_links",
  "children.returns",
  "children.returns.items",
]

/**
 * Medusa's routes select from fixed lists of fields and relations. This patch adds Markethall's to
 * those lists.
 */
export function addStoreToAnswers(): void {
  const additions: [list: string[], ...names: string[]][] = [
    [Medusa.defaultRelationsExtended, "members"],
    [Medusa.defaultAdminUserFields, "store_id"],
    [Medusa.defaultAdminProductFields, ...PRODUCT_FIELDS, "rejection_reason", "version"],
    [Medusa.defaultAdminProductRelations, "store"],
    [Medusa.defaultStoreProductsFields, ...PRODUCT_FIELDS],
    [Medusa.allowedStoreProductsFields, ...PRODUCT_FIELDS],
    [Medusa.defaultStoreProductsRelations, "store"],
    [Medusa.allowedStoreProductsRelations, "store"],
    [Medusa.defaultAdminDiscountsFields, "store_id", "max_amount"],
    [Medusa.defaultAdminPriceListFields, "store_id"],
    [Medusa.defaultAdminBatchFields, "store_id"],
    [
      Medusa.shippingOptionsDefaultFields,
      "store_id",
      "countries",
      "further_item_amount",
      "free_above",
      "weight_bands",
    ],
    [Medusa.defaultAdminShippingProfilesFields, "store_id"],
    [
      defaultAdminOrdersFields,
      "store_id",
      "parent_order_id",
      "purchase_display_id",
      "is_sample",
      "custom_fields",
    ],
    [Medusa.defaultStoreOrdersFields, "custom_fields"],
    [Medusa.allowedStoreOrdersFields, "custom_fields"],
    [Medusa.defaultStoreCustomersFields, "custom_fields"],
    [defaultAdminOrdersRelations, "store", "children", "children.store", "items.commission"],
    [Medusa.defaultStoreOrdersRelations, ...PARTS, "returns", "returns.items"],
    [Medusa.allowedStoreOrdersRelations, ...PARTS, "returns", "returns.items"],
  ]
  for (const [list, ...names] of additions) list.push(...names)
}

const ADDED_TOTALS = ["gift_card_refunded_total", "left_out_total", "left_out_tax_total"]

/**
 * Medusa trims an order to the requested fields and its own fixed list of totals. This patch keeps
 * Markethall's added totals too.
 */
export function keepAddedTotals(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/utils/clean-response-data")
  const { cleanResponseData } = loaded
  loaded.cleanResponseData = (data: unknown, fields?: string[]): unknown =>
    cleanResponseData(data, fields?.length ? [...fields, ...ADDED_TOTALS] : fields)
}
