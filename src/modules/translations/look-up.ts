// Finds the translations of everything in an answer with one statement.
import { currentBudget } from "../../platform/fairness/request-budget"
import { learnSoleLocale, SOLE_LOCALE_SQL } from "./sole-locale"

export type ReadRows = (text: string, values: unknown[]) => Promise<object[]>

/** The ids to look up. */
export interface Wanted {
  /** The records that have translations of their own. */
  records: string[]
  /** The products of search hits, whose texts are as short as a hit's. */
  hits: string[]
  variants: string[]
  lines: string[]
  methods: string[]
}

const SOLE_LOCALE = "sole locale"

/** The offered locale that is closest to `$1`, as `closestLocale` picks it. */
const LOCALE = `(
  SELECT offered FROM unnest(markethall_locales()) WITH ORDINALITY locales (offered, place)
  WHERE split_part(offered, '-', 1) = split_part($1::text, '-', 1) ORDER BY offered = $1::text DESC, place LIMIT 1)`

/**
 * The records' texts in `LOCALE`, or else in its language. The translation of a product that is not
 * published may be waiting for its review.
 */
const shown = (ids: string): string => `(
  SELECT DISTINCT ON (record_id) record_id,
    CASE WHEN locale LIKE '%-%' THEN markethall_translated_fields(record_id, locale) ELSE fields END AS fields
  FROM markethall_translation
  WHERE record_id = ANY(${ids}) AND locale IN (${LOCALE}, split_part(${LOCALE}, '-', 1))
    AND (kind <> 'product' OR (SELECT status = 'published' FROM product WHERE product.id = record_id))
  ORDER BY record_id, length(locale) DESC) shown`

/** An answer that was too large is read again without the texts of more than `$7` bytes. */
const FIELDS = `CASE WHEN $7::int IS NULL THEN fields
  ELSE (SELECT jsonb_object_agg(key, value) FROM jsonb_each(fields) WHERE octet_length(value::text) <= $7) END`

const LOOK_UP_SQL = `
  SELECT record_id AS id, ${FIELDS} AS fields FROM ${shown("$2")}
  UNION ALL SELECT record_id,
    jsonb_build_object('title', left(fields ->> 'title', 500), 'description', left(fields ->> 'description', 500))
  FROM ${shown("$3")}
  UNION ALL SELECT id, markethall_variant_translation(id, ${LOCALE}) FROM unnest($4::varchar[]) id
  UNION ALL SELECT id, CASE WHEN coalesce(order_id, claim_order_id, swap_id) IS NULL
    THEN markethall_variant_translation(variant_id, ${LOCALE}) ELSE markethall_sold_translation END
  FROM line_item WHERE id = ANY($5)
  UNION ALL SELECT id, jsonb_build_object('name', coalesce(markethall_sold_translation ->> 'name', option_name))
  FROM shipping_method WHERE id = ANY($6) AND option_name IS NOT NULL
  UNION ALL SELECT '${SOLE_LOCALE}', to_jsonb((${SOLE_LOCALE_SQL}))`

/**
 * Returns the translations by id. A line or a shipping method of an order gets what it copied at the
 * sale, in the order's language.
 */
export async function lookUp(
  locale: string,
  { records, hits, variants, lines, methods }: Wanted,
  read: ReadRows,
): Promise<Map<unknown, unknown>> {
  const remember = learnSoleLocale()
  const maxBytes = currentBudget()?.omission?.fieldBytes
  const rows = await read(LOOK_UP_SQL, [locale, records, hits, variants, lines, methods, maxBytes])
  const found = new Map(
    (rows as { id: string; fields: unknown }[]).map(({ id, fields }) => [id, fields]),
  )
  remember(found.get(SOLE_LOCALE) as string | null)
  return found
}
