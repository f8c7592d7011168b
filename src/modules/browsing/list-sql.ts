import type { QueryConfig } from "pg"
import { storeIsOpen } from "../../access/for-sale"
import type { PageQuery } from "./query"

export interface Setting {
  default_store_id: string
  /** Null if it has been deleted. */
  default_channel_id: string | null
  key_channel_ids: string[]
  region: { id: string; currency_code: string; tax_rate: number; automatic_taxes: boolean } | null
}

/** What a page needs to know before its products can be looked for. */
export const settingSql = (regionId?: string, publishableKey?: string): QueryConfig => ({
  name: "setting",
  values: [regionId, publishableKey],
  text: `
    SELECT id AS default_store_id,
      (SELECT id FROM sales_channel WHERE id = default_sales_channel_id AND deleted_at IS NULL) AS default_channel_id,
      ARRAY(SELECT sales_channel_id FROM publishable_api_key_sales_channel
        WHERE publishable_key_id = $2) AS key_channel_ids,
      (SELECT to_json(found) FROM (
        SELECT id, currency_code, tax_rate, automatic_taxes FROM region
        WHERE id = $1 AND deleted_at IS NULL) found) AS region
    FROM store WHERE is_default`,
})

const inChannels = (ids: string): string => `
  EXISTS (SELECT 1 FROM product_sales_channel link JOIN sales_channel channel ON channel.id = sales_channel_id
    WHERE product_id = product.id AND channel.id = ANY(${ids}) AND channel.deleted_at IS NULL)`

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

/** A union, so that each part can use its trigram index. One store's few rows are just read. */
function matching(pattern: string, stores?: string): string {
  const own = stores ? `AND ${stores}` : ""
  return `product.id IN (
    SELECT id FROM product
    WHERE (title ILIKE ${pattern} OR description ILIKE ${pattern}) AND deleted_at IS NULL ${own}
    UNION SELECT product_id FROM product_variant
    WHERE (title ILIKE ${pattern} OR sku ILIKE ${pattern}) AND deleted_at IS NULL ${own}
    UNION SELECT id FROM product WHERE collection_id = ANY(ARRAY(
      SELECT id FROM product_collection WHERE title ILIKE ${pattern} AND deleted_at IS NULL)) ${own})`
}

/** Gives one row: how many products match, and the ids of those on the page. */
export function listSql(query: PageQuery, defaultStoreId: string): QueryConfig {
  const values: unknown[] = []
  const bind = (value: unknown): string => `$${values.push(value)}`
  const { store_id, id, handle, q, is_giftcard, collection_id, type_id, tags, category_id } = query
  const marketplace = store_id?.includes(defaultStoreId) ? "OR store_id IS NULL" : ""
  const stores = store_id && `(store_id = ANY(${bind(store_id)}) ${marketplace})`
  const categories = category_id && bind(category_id)

  const conditions = [
    `status = 'published' AND deleted_at IS NULL AND ${storeIsOpen("product.store_id")}`,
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
    q && matching(bind(`%${q}%`), stores),
  ]
  const [column, direction] = query.order.startsWith("-")
    ? [query.order.slice(1), "DESC"]
    : [query.order, "ASC"]
  const text = `
    WITH found AS MATERIALIZED (
      SELECT id, ${column} AS place FROM product WHERE ${conditions.filter(Boolean).join(" AND ")})
    SELECT (SELECT count(*)::int FROM found) AS count,
      ARRAY(SELECT id FROM found ORDER BY place ${direction}, id DESC
        LIMIT ${bind(query.limit)} OFFSET ${bind(query.offset)}) AS ids`
  return { text, values }
}
