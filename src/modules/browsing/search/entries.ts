import type { QueryConfig } from "pg"
import { opaque } from "../../../platform/database/parameters"
import { isOpenSql, isPublishedSql } from "../../../selling/for-sale"
import type { PriceRow } from "../../../selling/prices"
import { many } from "../../../platform/database/json-sql"
import type { CustomField, CustomFieldValues } from "../../../types/custom-fields"
import { withDefaults } from "../../custom-fields/values"
import { nextPriceChange } from "../pricing"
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
import { codeOf, fold, joinedWords, lexeme, type Word, wordsToFind, wordsToIndex } from "./words"

/** What `sourcesSql` reads about a product that is for sale, to build its index entry. */
export interface IndexSource extends PopularityFacts {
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
}

const CATEGORIES = `
  WITH RECURSIVE above AS (
    SELECT id, name, parent_category_id FROM product_category_product JOIN product_category category ON id = product_category_id
    WHERE product_id = product.id AND is_active AND NOT is_internal
    UNION SELECT parent.id, parent.name, parent.parent_category_id FROM product_category parent JOIN above ON parent.id = above.parent_category_id
    WHERE parent.is_active AND NOT parent.is_internal)
  SELECT json_object_agg(id, name) FROM above`

export const sourcesSql = (ids: string[]): QueryConfig => ({
  name: "sources",
  values: [ids],
  text: `
    SELECT product.id, store.id AS store_id, store.name AS store, product.collection_id, product.title,
      product.subtitle, product.description, product.custom_fields, ${POPULARITY_FACTS}, sales.*,
      (SELECT value FROM product_type WHERE id = type_id AND deleted_at IS NULL) AS type,
      (SELECT title FROM product_collection WHERE id = collection_id AND deleted_at IS NULL) AS collection,
      ARRAY(SELECT sales_channel_id::text FROM product_sales_channel WHERE product_id = product.id ORDER BY 1) AS channel_ids,
      (${CATEGORIES}) AS categories,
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
    JOIN store ON store.id = coalesce(product.store_id, (SELECT id FROM store WHERE is_default)), LATERAL (${SALES}) sales
    WHERE ${isPublishedSql("product")} AND ${isOpenSql("store")}`,
})

/** The most characters that are indexed of a description, and of all the texts of one weight. */
const MAX_CHARACTERS = 20_000

/**
 * How many characters of the texts of each weight get that weight. The rest counts only as much as
 * the description, so that a long list of keywords gains nothing.
 */
const WEIGHTED_CHARACTERS = { A: 140, B: 400, C: 600 }

/** Splits a text at the last space that leaves the first part within `length`. */
function splitAt(text: string, length: number): [string, string] {
  const space = text.length > length ? text.lastIndexOf(" ", length) : -1
  const end = space > 0 ? space : length
  return [text.slice(0, end), text.slice(end)]
}

/** A product's words, grouped by PostgreSQL's text search weight. A is the highest. */
export type WeightedWords = [weight: "A" | "B" | "C" | "D", words: Word[]][]

export function weightedWords(
  source: IndexSource,
  publicFields: Record<string, CustomField>,
): WeightedWords {
  const fields = Object.values(withDefaults(publicFields, source.custom_fields)).flat()
  const join = (...texts: unknown[]): string =>
    texts
      .filter((text) => ["string", "number"].includes(typeof text))
      .join(" ")
      .slice(0, MAX_CHARACTERS)
  const { subtitle, tags, type, categories, collection, option_values, variants, store } = source
  const [title, restOfTitle] = splitAt(join(source.title), WEIGHTED_CHARACTERS.A)
  const [labels, restOfLabels] = splitAt(
    join(
      type,
      collection,
      ...Object.values({ ...categories }),
      subtitle,
      ...Object.values({ ...tags }),
    ),
    WEIGHTED_CHARACTERS.B,
  )
  const [details, restOfDetails] = splitAt(
    join(store, ...option_values, ...fields, ...variants.map((variant) => variant.title)),
    WEIGHTED_CHARACTERS.C,
  )
  const description = join(source.description?.replace(/<[^<>]*>/g, " "))
  const rest = [description, restOfTitle, restOfLabels, restOfDetails].flatMap(wordsToIndex)
  return [
    ["A", wordsToIndex(title)],
    ["B", wordsToIndex(labels)],
    ["C", wordsToIndex(details)],
    ["D", [...rest, ...joinedWords(source.title)]],
  ]
}

/**
 * Builds the product's `tsvector`. Each word and stem appears once, at its highest weight, so that
 * repeating a word does not improve the rank.
 */
function documentOf({ variants }: IndexSource, weighted: WeightedWords, stems: Stems): string {
  const codes = variants.flatMap(({ sku, codes }) => [sku, ...codes]).flatMap((code) => code || [])
  const weights = new Map(codes.map((code) => [codeOf(code), "D"]))
  for (const [weight, words] of weighted.toReversed()) {
    for (const { text } of words) weights.set(text, weight).set(stems.get(text) || text, weight)
  }
  return [...weights].map(([text, weight]) => `${lexeme(text)}:1${weight}`).join(" ")
}

/** A product's row in `product_search`, and its `text` for `search_text`. */
export function entryOf(
  source: IndexSource,
  weighted: WeightedWords,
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
  const texts = [
    source.title,
    source.description,
    source.collection,
    ...source.variants.flatMap(({ title, sku }) => [title, sku]),
  ]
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
    title_words: Math.min(wordsToFind(source.title).length || 1, 1000),
    in_stock: isInStock(source),
    sold_out_variants: source.stocks.flatMap((stock, index) => (stock === 0 ? index + 1 : [])),
    has_intricate_prices: dependOnMoreThanCurrency(prices),
    category_ids: Object.keys({ ...source.categories }),
    tag_ids: Object.keys({ ...source.tags }),
    prices: indexedPrices(prices, source.regions, now.toISOString()),
    document: documentOf(source, weighted, stems),
    text: fold(texts.join("\n")),
  }
}
