import { isDeepStrictEqual } from "node:util"
import { isObject } from "../../api/support/json"
import type { ProductChange } from "../../types/admin"
import type { StoredOption } from "../translations/translation"
import { t } from "./variant-messages"

/** A product's text and pictures at one moment. Comparing two snapshots shows what needs review. */
export type ContentSnapshot = Record<string, unknown>

/**
 * SQL for the `jsonb_build_object` arguments of `columns`, and of the text columns that products
 * and variants share. An empty value becomes null, so that it does not count as a change.
 */
const textColumnsSql = (row: string, ...columns: string[]): string =>
  [...columns, "title", "material", "hs_code", "mid_code", "origin_country"]
    .map((column) => `'${column}', nullif(${row}.${column}, '')`)
    .concat(`'metadata', nullif(${row}.metadata, '{}')`)
    .join(", ")

/**
 * Selects a snapshot of each product whose id is in `$1`. `$2` names the public custom fields. The
 * result column is `look`, as it is in the table `approved_look`. A translated field has a key such
 * as `translation.de.title`.
 */
export const SNAPSHOTS_SQL = `
  SELECT id, jsonb_build_object(
    ${textColumnsSql("product", "subtitle", "description", "handle", "thumbnail", "external_id")},
    'custom_fields', (SELECT jsonb_object_agg(key, value) FROM jsonb_each(custom_fields) WHERE key = ANY($2)),
    'type', (SELECT value FROM product_type WHERE id = type_id),
    'pictures', ARRAY(SELECT DISTINCT url FROM product_images JOIN image ON image.id = image_id
          WHERE product_id = product.id ORDER BY 1),
    'tags', ARRAY(SELECT DISTINCT value FROM product_tags JOIN product_tag tag ON tag.id = product_tag_id
          WHERE product_id = product.id ORDER BY 1),
    'options', ARRAY(SELECT title FROM product_option WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1),
    'variants', ARRAY(SELECT jsonb_build_object(${textColumnsSql("variant", "sku", "barcode", "ean", "upc")}, 'values', ARRAY(
            SELECT value FROM product_option_value WHERE variant_id = variant.id ORDER BY 1))
          FROM product_variant variant WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1)
  ) || (SELECT coalesce(jsonb_object_agg(concat_ws('.', 'translation', locale, key), value), '{}')
        FROM markethall_translation, jsonb_each(fields) WHERE record_id = product.id AND kind = 'product') AS look
  FROM product WHERE id = ANY($1)`

function toDisplayText(value: unknown): string {
  if (Array.isArray(value)) return value.map(toDisplayText).join(value.some(isObject) ? "\n" : ", ")
  if (!isObject(value)) return String(value ?? "")
  return Object.entries(value)
    .flatMap(([name, inner]) => (toDisplayText(inner) ? `${name}: ${toDisplayText(inner)}` : []))
    .join("; ")
}

/** A variant's name and its details. The option values are left out if the name consists of them. */
function variantText({ title, values, ...others }: Record<string, unknown>): string {
  const name = toDisplayText(title)
  const isNamedByValues = isDeepStrictEqual(name.split(" / ").sort(), [values].flat().sort())
  const details = Object.entries(isNamedByValues ? others : { values, ...others }).flatMap(
    ([column, inner]) => {
      const [key, value] = [`approval.variant.${column}` as const, toDisplayText(inner)]
      if (!value) return []
      return t.has(key) ? t(key, { value }) : value
    },
  )
  return details.length ? `${name} (${details.join("; ")})` : name
}

/** A translated option's title, and each translated value after its original. */
const translatedOptionText = ({ title, values = {} }: StoredOption): string =>
  [
    title,
    Object.entries(values)
      .map((pair) => pair.join(" → "))
      .join(", "),
  ]
    .filter(Boolean)
    .join(": ")

function fieldText(field: string, value: unknown): string {
  if (!Array.isArray(value)) return toDisplayText(value)
  if (field === "variants") return value.map(variantText).join("\n")
  return field.startsWith("translation.")
    ? value.map(translatedOptionText).join("\n")
    : toDisplayText(value)
}

/** A translation that has been removed is only in `before`. */
export const changesBetween = (before: ContentSnapshot, after: ContentSnapshot): ProductChange[] =>
  [...new Set([...Object.keys(after), ...Object.keys(before)])]
    .filter((field) => !isDeepStrictEqual(before[field], after[field]))
    .map((field) => ({
      field,
      before: fieldText(field, before[field]),
      after: fieldText(field, after[field]),
    }))

/** The URLs of a snapshot's pictures, with the thumbnail first. */
export const picturesIn = ({ thumbnail, pictures }: ContentSnapshot): string[] => [
  ...new Set([thumbnail, pictures].flat().filter((url): url is string => typeof url === "string")),
]
