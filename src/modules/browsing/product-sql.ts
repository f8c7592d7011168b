import type { DataSource } from "typeorm"
import { isForSaleSql } from "../../selling/for-sale"
import { many, one } from "../../platform/database/json-sql"
import { selectList, type Shape } from "../../platform/database/records/shapes"
import { priceRowsSql } from "../../selling/prices"
import { productRatesSql } from "../../selling/tax"
import { PUBLIC_STORE_FIELDS } from "../../types/store"

/** The relations that the fast path can load. */
export const RELATIONS = [
  "variants",
  "variants.prices",
  "variants.options",
  "options",
  "options.values",
  "images",
  "tags",
  "collection",
  "type",
  "profiles",
  "store",
  "sales_channels",
]

/**
 * Builds one statement that selects the products whose ids are in `$1`, each as JSON with the given
 * fields and relations. `$2` is the id of the region whose tax rates apply.
 */
export function productSql(source: DataSource, fields: string[], relations: string[]): string {
  const columnsOf = (entity: string, alias: string): string =>
    selectList(source.getMetadata(entity), alias)
  const ifAsked = (name: string, shape: Shape = {}): Shape | undefined =>
    relations.includes(name) ? shape : undefined

  const prices =
    relations.includes("variants.prices") &&
    `${priceRowsSql(columnsOf("MoneyAmount", "price"), columnsOf("PriceList", "list"))} AS prices`
  const variant = selectList(source.getMetadata("ProductVariant"), "variant", {
    relations: { options: ifAsked("variants.options") },
  })
  const extraColumns = [
    relations.includes("variants") &&
      `${many(`SELECT ${[variant, prices].filter(Boolean)} FROM product_variant variant
        WHERE variant.product_id = product.id AND variant.deleted_at IS NULL ORDER BY variant.variant_rank, variant.id`)} AS variants`,
    prices &&
      `CASE WHEN EXISTS (SELECT 1 FROM tax_rate WHERE region_id = $2) THEN ${productRatesSql(columnsOf("TaxRate", "rate"), "$2")} END AS tax_rates`,
  ]
  const product = selectList(source.getMetadata("Product"), "product", {
    fields,
    relations: {
      ...Object.fromEntries(
        ["collection", "type", "images", "tags", "profiles", "sales_channels"].map((name) => [
          name,
          ifAsked(name),
        ]),
      ),
      store: ifAsked("store", { fields: [...PUBLIC_STORE_FIELDS, "custom_fields"] }),
      options: ifAsked("options", { relations: { values: ifAsked("options.values") } }),
    },
  })
  return `
    SELECT ${one(`SELECT ${[product, ...extraColumns].filter(Boolean)}`)} AS product
    FROM unnest($1::varchar[], ARRAY[$2::varchar]) WITH ORDINALITY page (id, region_id, place) JOIN product USING (id)
    WHERE ${isForSaleSql("product")} ORDER BY place`
}
