import { isDeepStrictEqual } from "node:util"
import { isObject } from "../../api/support/json"
import type { ProductChange } from "../../types/admin"

export type ContentSnapshot = Record<string, unknown>

/** The text that products and variants both have. An empty one is the same as none. */
const textOf = (row: string, ...columns: string[]): string =>
  [...columns, "title", "material", "hs_code", "mid_code", "origin_country"]
    .map((column) => `'${column}', nullif(${row}.${column}, '')`)
    .concat(`'metadata', nullif(${row}.metadata, '{}')`)
    .join(", ")

/** All the text and pictures of the products in `$1`. `$2` names the public custom fields. */
export const SNAPSHOTS = `
  SELECT id, jsonb_build_object(
    ${textOf("product", "subtitle", "description", "handle", "thumbnail", "external_id")},
    'custom_fields', (SELECT jsonb_object_agg(key, value) FROM jsonb_each(custom_fields) WHERE key = ANY($2)),
    'type', (SELECT value FROM product_type WHERE id = type_id),
    'pictures', ARRAY(SELECT DISTINCT url FROM product_images JOIN image ON image.id = image_id
          WHERE product_id = product.id ORDER BY 1),
    'tags', ARRAY(SELECT DISTINCT value FROM product_tags JOIN product_tag tag ON tag.id = product_tag_id
          WHERE product_id = product.id ORDER BY 1),
    'options', ARRAY(SELECT title FROM product_option WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1),
    'variants', ARRAY(SELECT jsonb_build_object(${textOf("variant", "sku", "barcode", "ean", "upc")}, 'values', ARRAY(
            SELECT value FROM product_option_value WHERE variant_id = variant.id ORDER BY 1))
          FROM product_variant variant WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1)
  ) AS look
  FROM product WHERE id = ANY($1)`

function inWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(inWords).join(value.some(isObject) ? "\n" : ", ")
  if (!isObject(value)) return String(value ?? "")
  return Object.entries(value)
    .flatMap(([name, inner]) => (inWords(inner) ? `${name}: ${inWords(inner)}` : []))
    .join("; ")
}

export const changesBetween = (before: ContentSnapshot, after: ContentSnapshot): ProductChange[] =>
  Object.keys(after)
    .filter((field) => !isDeepStrictEqual(before[field], after[field]))
    .map((field) => ({ field, before: inWords(before[field]), after: inWords(after[field]) }))
