import type { DataSource } from "typeorm"
import { PUBLIC_STORE_FIELDS } from "../types/store"

const isoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`

const one = (query: string): string => `(SELECT row_to_json(one) FROM (${query}) one)`
const many = (query: string): string => `to_json(ARRAY(SELECT many FROM (${query}) many))`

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

  const prices = many(`
    SELECT ${columnsOf("MoneyAmount", "price")},
      CASE WHEN price_list_id IS NOT NULL THEN ${one(rows("PriceList", "list", "list.id = price_list_id"))} END AS price_list,
      CASE WHEN price_list_id IS NOT NULL THEN ARRAY(
        SELECT customer_group_id FROM price_list_customer_groups WHERE price_list_id = price.price_list_id) END AS group_ids,
      price.currency_code IN (SELECT code FROM currency WHERE includes_tax)
        OR coalesce(region_id IN (SELECT id FROM region WHERE includes_tax AND deleted_at IS NULL), false) AS includes_tax
    FROM product_variant_money_amount link JOIN money_amount price ON price.id = money_amount_id
    WHERE link.variant_id = variant.id AND price.deleted_at IS NULL`)

  const variantParts = `, ${values("it.variant_id = variant.id")} AS options, ${prices} AS prices`
  const optionParts = `, ${values("it.option_id = option.id")} AS values`

  const taxRates = many(`
    SELECT ${columnsOf("TaxRate", "rate")} FROM tax_rate rate WHERE region_id = $2 AND id IN (
      SELECT rate_id FROM product_tax_rate WHERE product_id = product.id
      UNION ALL SELECT rate_id FROM product_type_tax_rate WHERE product_type_id = product.type_id)
    ORDER BY id`)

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
