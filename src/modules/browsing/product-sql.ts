import type { DataSource } from "typeorm"
import { isoTime, many, one } from "../../platform/database/json-sql"
import { priceRows, productRates } from "../../platform/database/price-sql"
import { PUBLIC_STORE_FIELDS } from "../../types/store"

/**
 * One statement for the products whose ids are in `$1`, each as JSON with Medusa's default relations.
 * `$2` is the region to find tax rates for, and `$3` whether to add the sales channels. The columns
 * come from the entities. Where Medusa sets no order, rows come as they are stored, as they do there.
 */
export function productSql(source: DataSource, productFields: string[]): string {
  const columnsOf = (entity: string, alias: string, only?: readonly string[]): string =>
    source
      .getMetadata(entity)
      .columns.filter((column) => column.isSelect && !column.isVirtual)
      .filter(({ propertyName }) => only?.includes(propertyName) ?? true)
      .map(({ databaseName, propertyName, type }) => {
        const column = `${alias}."${databaseName}"`
        return `${String(type).startsWith("timestamp") ? isoTime(column) : column} AS "${propertyName}"`
      })
      .join(", ")

  const rows = (entity: string, alias: string, condition: string, more = ""): string => `
    SELECT ${columnsOf(entity, alias)} ${more} FROM ${source.getMetadata(entity).tableName} ${alias}
    WHERE ${condition} AND ${alias}.deleted_at IS NULL`

  const linked = (entity: string, links: string, key: string): string =>
    many(`
      SELECT ${columnsOf(entity, "it")} FROM ${links} link
      JOIN ${source.getMetadata(entity).tableName} it ON it.id = link.${key}
      WHERE link.product_id = product.id AND it.deleted_at IS NULL ORDER BY link.ctid`)

  const values = (condition: string): string =>
    many(`${rows("ProductOptionValue", "it", condition)} ORDER BY it.ctid`)

  const prices = priceRows(columnsOf("MoneyAmount", "price"), columnsOf("PriceList", "list"))

  const variantParts = `, ${values("it.variant_id = variant.id")} AS options, ${prices} AS prices`
  const optionParts = `, ${values("it.option_id = option.id")} AS values`

  const taxRates = productRates(columnsOf("TaxRate", "rate"), "$2")

  const product = one(`
    SELECT ${columnsOf("Product", "product", productFields)},
      ${one(rows("ProductCollection", "it", "it.id = product.collection_id"))} AS collection,
      ${one(rows("ProductType", "it", "it.id = product.type_id"))} AS type,
      ${one(`SELECT ${columnsOf("Store", "store", [...PUBLIC_STORE_FIELDS, "custom_fields"])} FROM store WHERE store.id = product.store_id`)} AS store,
      ${linked("Image", "product_images", "image_id")} AS images,
      ${linked("ProductTag", "product_tags", "product_tag_id")} AS tags,
      ${linked("ShippingProfile", "product_shipping_profile", "profile_id")} AS profiles,
      CASE WHEN $3 THEN ${linked("SalesChannel", "product_sales_channel", "sales_channel_id")} END AS sales_channels,
      ${many(`${rows("ProductOption", "option", "option.product_id = product.id", optionParts)} ORDER BY option.ctid`)} AS options,
      ${many(`${rows("ProductVariant", "variant", "variant.product_id = product.id", variantParts)} ORDER BY variant.variant_rank, variant.id`)} AS variants,
      CASE WHEN EXISTS (SELECT 1 FROM tax_rate WHERE region_id = $2) THEN ${taxRates} END AS tax_rates`)

  return `
    SELECT ${product} AS product
    FROM unnest($1::varchar[]) WITH ORDINALITY page (id, place) JOIN product USING (id) ORDER BY place`
}
