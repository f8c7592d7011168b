import type { DataSource } from "typeorm"
import { opaque } from "../../platform/database/parameters"
import { isForSaleSql } from "../../selling/for-sale"
import { many, one } from "../../platform/database/json-sql"
import { selectList, type Shape } from "../../platform/database/records/shapes"
import { priceRowsSql } from "../../selling/prices"
import { productRatesSql } from "../../selling/tax"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import { inChannels } from "./channel-sql"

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

/** SQL for the ids of the wanted products. */
const IDS = {
  /** `$2` has the ids. */
  "by id": opaque("$2::varchar[]"),
  /** `$2` is a handle, and `$3` has the ids of sales channels, or is null for any channel. */
  "by handle": `ARRAY(SELECT id FROM product WHERE handle = $2 AND deleted_at IS NULL
    AND ($3::varchar[] IS NULL OR ${inChannels("$3")}))`,
}

export type ProductLookUp = keyof typeof IDS

/**
 * Builds one statement that selects products, each as JSON with the given fields and relations.
 * `$1` is the id of the region whose tax rates apply.
 */
export function productSql(
  source: DataSource,
  lookUp: ProductLookUp,
  fields: string[],
  relations: string[],
): string {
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
      `CASE WHEN EXISTS (SELECT 1 FROM tax_rate WHERE region_id = $1) THEN ${productRatesSql(columnsOf("TaxRate", "rate"), "$1")} END AS tax_rates`,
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
    FROM unnest(${IDS[lookUp]}, ARRAY[$1::varchar]) WITH ORDINALITY page (id, region_id, place) JOIN product USING (id)
    WHERE ${isForSaleSql("product")} ORDER BY place`
}
