// What the index takes from the translations of a product, its store and its categories.
import { many } from "../../../platform/database/json-sql"

/** A row of `markethall_translation`. A field of an unexpected type is ignored. */
export interface TranslationRow {
  kind: "product" | "store" | "category"
  locale: string
  fields: Record<string, unknown> | null
}

/** SQL for a product's `TranslationRow`s. It expects the aliases `product` and `store`. */
export const translationsSql = (categoryIds: string): string =>
  many(`
    SELECT kind, locale, CASE kind WHEN 'product' THEN fields ELSE jsonb_build_object('name', fields -> 'name') END AS fields
    FROM markethall_translation
    WHERE record_id = ANY(ARRAY[product.id, store.id] || ${categoryIds}) AND kind IN ('product', 'store', 'category')
    ORDER BY locale, record_id`)

/** A product's texts in one language. Only the strings and the numbers among them are indexed. */
export interface Texts {
  title: unknown
  labels: unknown[]
  details: unknown[]
  description: unknown
  /** The texts in which `q` on `/store/products` looks. */
  listed: unknown[]
}

function textsIn(rows: TranslationRow[], optionValues: string[]): Texts {
  const namesOf = (kind: string): unknown[] =>
    rows.filter((row) => row.kind === kind).map(({ fields }) => fields?.name)
  const { title, subtitle, description, options } =
    rows.find(({ kind }) => kind === "product")?.fields ?? {}
  // A translation can outlive the option value that it translates.
  const values = (Array.isArray(options) ? options : []).flatMap(
    (option: { values?: Record<string, unknown> } | null) =>
      optionValues.flatMap((value) => option?.values?.[value] ?? []),
  )
  return {
    title,
    labels: [...namesOf("category"), subtitle],
    details: [...namesOf("store"), ...values],
    description,
    listed: [title, description, ...values],
  }
}

/** The translated texts by locale. `optionValues` has the values that the product's variants have. */
export const translatedTexts = (
  rows: TranslationRow[],
  optionValues: string[],
): [locale: string, Texts][] =>
  [...new Set(rows.map(({ locale }) => locale))].map((locale) => [
    locale,
    textsIn(
      rows.filter((row) => row.locale === locale),
      optionValues,
    ),
  ])
