// Where the original texts of each kind of record are stored.
import { isPlaceholderValue } from "../../platform/language/variant-names"
import { LEGAL_PAGES } from "../../types/marketplace"
import type { OriginalTexts, TranslatedKind } from "../../types/translations"

/** The `record_id` of the marketplace's translations. */
export const MARKETPLACE_ID = "marketplace"

export interface Original extends OriginalTexts {
  id: string
  /** Null for the marketplace's own records. */
  store_id: string | null
}

export interface OriginalSource {
  /** The name of the record in a refusal. */
  entity: string
  /** Selects every `Original` of the kind. A write locks the rows of its `FROM`. */
  sql: string
}

const BRAND_TEXTS = ["payment_instructions", ...LEGAL_PAGES]

const OPTIONS = `ARRAY(
  SELECT jsonb_build_object('id', option.id, 'title', option.title, 'values', ARRAY(
    SELECT value FROM product_option_value chosen JOIN product_variant variant ON variant.id = variant_id
    WHERE option_id = option.id AND chosen.deleted_at IS NULL AND variant.deleted_at IS NULL
    GROUP BY value ORDER BY min(variant_rank), value))
  FROM product_option option WHERE product_id = it.id AND option.deleted_at IS NULL
  ORDER BY option.created_at, option.id)`

/** A module that has a kind's table adds the kind's source, as the shop does for its features. */
export const ORIGINAL_SOURCES: Partial<Record<TranslatedKind, OriginalSource>> = {
  marketplace: {
    entity: "store",
    sql: `SELECT '${MARKETPLACE_ID}'::text AS id, NULL::text AS store_id, description,
        ${BRAND_TEXTS.map((column) => `(SELECT ${column} FROM brand WHERE store_id = it.id)`)}
      FROM store it WHERE is_default`,
  },
  category: {
    entity: "product_category",
    sql: "SELECT id, NULL::text AS store_id, name, description FROM product_category it",
  },
  store: {
    entity: "store",
    sql: "SELECT id, id AS store_id, description, return_policy FROM store it",
  },
  shipping_option: {
    entity: "shipping_option",
    sql: "SELECT id, store_id, name FROM shipping_option it WHERE deleted_at IS NULL",
  },
  product: {
    entity: "product",
    sql: `SELECT id, store_id, title, subtitle, description, ${OPTIONS} AS options
      FROM product it WHERE deleted_at IS NULL`,
  },
}

/** Leaves out the option values that no shopper reads, and the options that have no others. */
export function withoutPlaceholders(original: Original): Original {
  const options = original.options?.flatMap((option) => {
    const values = option.values.filter((value) => value && !isPlaceholderValue(value))
    return option.values.length && !values.length ? [] : { ...option, values }
  })
  return options ? { ...original, options } : original
}
