import type { QueryConfig } from "pg"
import { opaque } from "../../../platform/database/parameters"
import { languageOfLocale } from "../../../platform/language/locales"
import { isOpenSql, isPublishedSql } from "../../../selling/for-sale"
import type { PriceRow } from "../../../selling/prices"
import { many } from "../../../platform/database/json-sql"
import type { CustomField, CustomFieldValues } from "../../../types/custom-fields"
import { withDefaults } from "../../custom-fields/values"
import { nextPriceChange } from "../pricing"
import { documentOf, textsAmong, type WeightedWords, wordsByWeight } from "./document"
import {
  CHOSEN_LOCALES,
  languageOfTranslation,
  languagesOfStore,
  type StoreLocales,
} from "./languages"
import {
  DAY_MS,
  isInStock,
  nextAgeStep,
  popularityOf,
  SALES_DAYS,
  type PopularityFacts,
} from "./popularity"
import { dependOnMoreThanCurrency, indexedPrices, type PriceScope } from "./prices"
import { ofVariants, PRICES, SALES, overridingRateSql, POPULARITY_FACTS } from "./product-facts"
import type { Stems } from "./stems"
import { substringText } from "./substrings"
import {
  type Texts,
  translatedTexts,
  type TranslationRow,
  translationsSql,
} from "./translated-texts"
import { wordsToFind } from "./words"

/** What `sourcesSql` reads about a product that is for sale, to build its index entry. */
export interface IndexSource extends PopularityFacts, StoreLocales {
  id: string
  store_id: string
  collection_id: string | null
  title: string
  subtitle: string | null
  description: string | null
  store: string
  type: string | null
  collection: string | null
  custom_fields: CustomFieldValues
  channel_ids: string[]
  /** The categories' names by id, including the ancestors of the product's own categories. */
  categories: Record<string, string> | null
  tags: Record<string, string> | null
  option_values: string[]
  variants: { title: string; sku: string | null; codes: (string | null)[] }[]
  prices: PriceRow[][]
  regions: PriceScope[]
  first_sale: string | null
  translations: TranslationRow[]
}

const CATEGORIES = `
  WITH RECURSIVE above AS (
    SELECT id, name, parent_category_id FROM product_category_product JOIN product_category category ON id = product_category_id
    WHERE product_id = product.id AND is_active AND NOT is_internal
    UNION SELECT parent.id, parent.name, parent.parent_category_id FROM product_category parent JOIN above ON parent.id = above.parent_category_id
    WHERE parent.is_active AND NOT parent.is_internal)
  SELECT json_object_agg(id, name) AS names, array_agg(id) AS ids FROM above`

export const sourcesSql = (ids: string[]): QueryConfig => ({
  name: "sources",
  values: [ids],
  text: `
    SELECT product.id, store.id AS store_id, store.name AS store, product.collection_id, product.title,
      product.subtitle, product.description, product.custom_fields, ${POPULARITY_FACTS}, sales.*,
      (SELECT value FROM product_type WHERE id = type_id AND deleted_at IS NULL) AS type,
      (SELECT title FROM product_collection WHERE id = collection_id AND deleted_at IS NULL) AS collection,
      ARRAY(SELECT sales_channel_id::text FROM product_sales_channel WHERE product_id = product.id ORDER BY 1) AS channel_ids,
      categories.names AS categories, ${translationsSql("categories.ids")} AS translations,
      ${CHOSEN_LOCALES} AS chosen_locales, array_remove(ARRAY[store.markethall_own_locale], NULL) AS own_locales,
      (SELECT json_object_agg(id, value) FROM product_tags JOIN product_tag ON id = product_tag_id
       WHERE product_id = product.id AND deleted_at IS NULL) AS tags,
      ARRAY(SELECT DISTINCT value::text FROM product_variant variant JOIN product_option_value given ON variant_id = variant.id
        WHERE product_id = product.id AND variant.deleted_at IS NULL AND given.deleted_at IS NULL) AS option_values,
      to_json(${ofVariants("json_build_object('title', variant.title, 'sku', sku, 'codes', ARRAY[barcode, ean, upc])")}) AS variants,
      ${PRICES} AS prices,
      ${many(`
        SELECT id AS "regionId", currency_code AS "currencyCode",
          coalesce(CASE WHEN EXISTS (SELECT 1 FROM tax_rate) THEN ${overridingRateSql("region.id")} END, tax_rate) / 100 AS "taxRate"
        FROM region WHERE deleted_at IS NULL`)} AS regions
    FROM unnest(${opaque("$1::varchar[]")}) wanted (id) JOIN product USING (id)
    JOIN store ON store.id = coalesce(product.store_id, (SELECT id FROM store WHERE is_default)), LATERAL (${SALES}) sales,
      LATERAL (${CATEGORIES}) categories
    WHERE ${isPublishedSql("product")} AND ${isOpenSql("store")}`,
})

/** A product's texts, and their words in each language. */
export interface ProductTexts {
  original: Texts
  translations: [locale: string, Texts][]
  words: WeightedWords[]
}

export function productTexts(
  source: IndexSource,
  publicFields: Record<string, CustomField>,
): ProductTexts {
  const { title, subtitle, description, tags, type, categories, collection } = source
  const { option_values, variants, store } = source
  const fields = Object.values(withDefaults(publicFields, source.custom_fields)).flat()
  const original: Texts = {
    title,
    labels: [
      type,
      collection,
      ...Object.values({ ...categories }),
      subtitle,
      ...Object.values({ ...tags }),
    ],
    details: [store, ...option_values, ...fields, ...variants.map((variant) => variant.title)],
    description,
    listed: [title, description, collection, ...variants.flatMap(({ title, sku }) => [title, sku])],
  }
  const translations = translatedTexts(source.translations, option_values)
  const originalWords = wordsByWeight(original)
  const words = [
    ...languagesOfStore(source).map((language): WeightedWords => [language, originalWords]),
    ...translations.map(([locale, texts]): WeightedWords => [
      languageOfTranslation(locale),
      wordsByWeight(texts),
    ]),
  ]
  return { original, translations, words }
}

/**
 * A product's rows in `search_text`. A translation's row has the original's text too, and a regional
 * locale's row has the text of its language.
 */
export function textRowsOf(
  { id }: IndexSource,
  { original, translations }: ProductTexts,
): object[] {
  const textOf = ({ listed }: Texts): string => substringText(textsAmong(listed).join("\n"))
  const text = textOf(original)
  const textIn = (locale: string): string =>
    translations
      .filter(([each]) => each === locale || each === languageOfLocale(locale))
      .reduce((all, [, texts]) => `${all}\n${textOf(texts)}`, text)
  return [
    { product_id: id, locale: "", text },
    ...translations
      .filter(([, { listed }]) => textsAmong(listed).length)
      .map(([locale]) => ({ product_id: id, locale, text: textIn(locale) })),
  ]
}

const countWords = (title: string): number => Math.min(wordsToFind(title).length || 1, 1000)

/** A product's row in `product_search`. */
export function entryOf(
  source: IndexSource,
  { translations, words }: ProductTexts,
  stems: Stems,
  now: Date,
): object {
  const {
    id,
    store_id,
    created_at,
    sales,
    rating,
    collection_id,
    channel_ids,
    prices,
    first_sale,
  } = source
  const expiresAt = Math.min(
    nextPriceChange(prices.flat(), now.toISOString()),
    nextAgeStep(source, Number(now)),
    first_sale ? Date.parse(first_sale) + SALES_DAYS * DAY_MS + 1 : Infinity,
  )
  const codes = source.variants.flatMap(({ sku, codes }) => [sku, ...codes])
  const translatedTitleWords = translations.flatMap(([locale, { title }]) =>
    typeof title === "string" && title ? [[locale, countWords(title)] as const] : [],
  )
  return {
    product_id: id,
    store_id,
    created_at,
    sales,
    rating,
    collection_id,
    channel_ids,
    expires_at: expiresAt < Infinity ? new Date(expiresAt) : null,
    popularity: popularityOf(source, Number(now)).score,
    title_words: countWords(source.title),
    translated_title_words: translatedTitleWords.length
      ? Object.fromEntries(translatedTitleWords)
      : null,
    in_stock: isInStock(source),
    sold_out_variants: source.stocks.flatMap((stock, index) => (stock === 0 ? index + 1 : [])),
    has_intricate_prices: dependOnMoreThanCurrency(prices),
    category_ids: Object.keys({ ...source.categories }),
    tag_ids: Object.keys({ ...source.tags }),
    prices: indexedPrices(prices, source.regions, now.toISOString()),
    document: documentOf(
      codes.flatMap((code) => code || []),
      words,
      stems,
    ),
  }
}
