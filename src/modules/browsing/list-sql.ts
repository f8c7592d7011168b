import type { QueryConfig } from "pg"
import { isForSaleSql } from "../../selling/for-sale"
import { parameters } from "../../platform/database/parameters"
import { inChannels } from "./channel-sql"
import { BY_PRICE, type ListQuery } from "./query"
import { lowestPriceSql } from "./search/prices"
import { havingWords } from "./search/substrings"
import { priceScopeOf, type PricingContext } from "./pricing-context"

const withTags = (ids: string): string => `
  EXISTS (SELECT 1 FROM product_tags link JOIN product_tag tag ON tag.id = product_tag_id
    WHERE product_id = product.id AND tag.id = ANY(${ids}) AND tag.deleted_at IS NULL)`

const withChildren = (ids: string): string => `
  ARRAY(WITH RECURSIVE below AS (
    SELECT unnest(${ids}::varchar[]) AS id
    UNION SELECT child.id FROM product_category child JOIN below ON parent_category_id = below.id)
  TABLE below)`

const inCategories = (ids: string): string => `
  EXISTS (SELECT 1 FROM product_category_product link JOIN product_category category ON category.id = product_category_id
    WHERE product_id = product.id AND category.id = ANY(${ids}) AND is_active AND NOT is_internal)`

/**
 * Builds the query of a product list. It returns one row: the `count` of matching products, and the
 * `ids` on the page.
 */
export function listSql(query: ListQuery, pricingContext: PricingContext): QueryConfig {
  const [values, bind] = parameters()
  const { store_id, id, handle, q, is_giftcard, collection_id, type_id, tags, category_id } = query
  const orMarketplace = store_id?.includes(pricingContext.default_store_id)
    ? "OR store_id IS NULL"
    : ""
  const stores = store_id && `(store_id = ANY(${bind(store_id)}) ${orMarketplace})`
  const categories = category_id && bind(category_id)

  const conditions = [
    isForSaleSql("product"),
    stores,
    id && `id = ANY(${bind(id)})`,
    handle && `handle = ${bind(handle)}`,
    is_giftcard !== undefined && `is_giftcard = ${bind(is_giftcard)}`,
    collection_id && `collection_id = ANY(${bind(collection_id)})`,
    type_id && `type_id = ANY(${bind(type_id)})`,
    tags && withTags(bind(tags)),
    categories &&
      inCategories(query.include_category_children ? withChildren(categories) : categories),
    query.sales_channel_id && inChannels(bind(query.sales_channel_id)),
    q && `id IN (${havingWords(q, bind)})`,
  ]
  const isDescending = query.order.startsWith("-")
  const column = isDescending ? query.order.slice(1) : query.order
  const direction = isDescending ? "DESC" : "ASC"
  const sortKey =
    column === BY_PRICE
      ? lowestPriceSql(
          "product.id",
          priceScopeOf(query, pricingContext),
          pricingContext.group_ids,
          bind,
        )
      : column
  const text = `
    WITH found AS MATERIALIZED (
      SELECT id, ${sortKey} AS sort_key FROM product WHERE ${conditions.filter(Boolean).join(" AND ")})
    SELECT (SELECT count(*)::int FROM found) AS count,
      ARRAY(SELECT id FROM found ORDER BY sort_key ${direction} ${column === BY_PRICE ? "NULLS LAST" : ""}, id DESC
        LIMIT ${bind(query.limit)} OFFSET ${bind(query.offset)}) AS ids`
  return { text, values }
}
